package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

const (
	command    = "./solver/cmd/tricolor"
	checksums  = "checksums.txt"
	allTargets = "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64"
)

// packages returns what a release offers: the one file, the site as a zip, the
// command for each of the targets, and the checksums of all.
func (site files) packages(version, targets string) (files, error) {
	if !regexp.MustCompile(`^[\w.+-]+$`).MatchString(version) {
		return nil, fmt.Errorf("the version %q cannot be part of a file's name", version)
	}
	html, err := site.oneFile()
	archive, zipErr := site.zip()
	if err := errors.Join(err, zipErr); err != nil {
		return nil, err
	}
	out := files{"tricolor.html": html, "tricolor_" + version + "_site.zip": archive}
	for _, name := range strings.Fields(targets) {
		system, arch, _ := strings.Cut(name, "/")
		if err := out.addCommand(target{system, arch}, version); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	var sums []byte
	for _, name := range out.names() {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(out[name]), name)
	}
	out[checksums] = sums
	return out, nil
}

// addCommand adds an archive of the command, its manual and its notices.
func (site files) addCommand(t target, version string) error {
	program, extension, pack := "tricolor", ".tar.gz", files.tarball
	if t.os == "windows" {
		program, extension, pack = "tricolor.exe", ".zip", files.zip
	}
	built := filepath.Join(".cache", t.os+"_"+t.arch, program)
	if _, err := t.run("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -X main.version="+version, "-o", built, command); err != nil {
		return err
	}
	works, err := linkedWorks(t, command)
	if err != nil {
		return err
	}
	content := files{}
	content[notices], err = noticeText(works)
	err = errors.Join(err, content.add(program, built), content.add("command-line.md", "docs/command-line.md"), content.add("formats.md", "docs/formats.md"))
	if err != nil {
		return err
	}
	site[fmt.Sprintf("tricolor_%s_%s_%s%s", version, t.os, t.arch, extension)], err = pack(content)
	return err
}

func (site files) names() []string { return slices.Sorted(maps.Keys(site)) }

func modeOf(name string) fs.FileMode {
	if extension := path.Ext(name); extension == "" || extension == ".exe" {
		return 0o755
	}
	return 0o644
}

func (site files) zip() ([]byte, error) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range site.names() {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
		header.SetMode(modeOf(name))
		file, err := w.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(site[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return out.Bytes(), err
}

func (site files) tarball() ([]byte, error) {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for _, name := range site.names() {
		header := &tar.Header{Name: name, Size: int64(len(site[name])), Mode: int64(modeOf(name)), ModTime: time.Now().Truncate(time.Second)}
		if err := w.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := w.Write(site[name]); err != nil {
			return nil, err
		}
	}
	if err := w.Close(); err != nil {
		return nil, err
	}
	return gzipped(out.Bytes())
}
