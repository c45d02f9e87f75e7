package main

import (
	"fmt"
	"net"
	"net/http"
	"path"
	"strings"
	"time"
)

// serve serves a folder on loopback, and prints its address.
func serve(dir string, port int, under string) error {
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		if listener, err = net.Listen("tcp", "127.0.0.1:0"); err != nil {
			return err
		}
	}
	prefix := strings.TrimSuffix(path.Join("/", under), "/")
	files := http.StripPrefix(prefix, http.FileServer(http.Dir(dir)))
	mux := http.NewServeMux()
	mux.HandleFunc(prefix+"/", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		files.ServeHTTP(w, r)
	})
	fmt.Printf("Tricolor is at http://%s%s/ (Ctrl-C stops it)\n", listener.Addr(), prefix)
	return (&http.Server{Handler: mux, ReadHeaderTimeout: time.Minute}).Serve(listener)
}
