// Package scormzip packs an assignment for a course system, as a SCORM 1.2 package.
package scormzip

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"time"

	"tricolor/web/internal/assign/homework"
)

const launch = "index.html"

// manifest describes one sharable content object. It takes an ID, a title and the launch page.
const manifest = xml.Header + `<manifest identifier="tricolor-%[1]s" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>%[2]s</title>
      <item identifier="assignment" identifierref="page" isvisible="true">
        <title>%[2]s</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="%[3]s">
      <file href="%[3]s"/>
    </resource>
  </resources>
</manifest>
`

// Pack returns the package's zip. The page is the whole application as one file
// that starts at the assignment.
func Pack(a homework.Assignment, page []byte) ([]byte, error) {
	var title, out bytes.Buffer
	if err := xml.EscapeText(&title, []byte(homework.Tidy(a.Heading()))); err != nil {
		return nil, err
	}
	archive := zip.NewWriter(&out)
	add := func(name string, content []byte) error {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()})
		if err == nil {
			_, err = w.Write(content)
		}
		return err
	}
	err := errors.Join(add("imsmanifest.xml", fmt.Appendf(nil, manifest, a.ID(), &title, launch)), add(launch, page), archive.Close())
	return out.Bytes(), err
}
