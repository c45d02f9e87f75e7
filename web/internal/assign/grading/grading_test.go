package grading

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/exercise"
	"tricolor/web/internal/protocol"
)

func TestSpellingsOfANameGetOneVariant(t *testing.T) {
	a := homework.Assignment{Rules: homework.Rules{Variants: true}, Tasks: []homework.Task{{Task: exercise.Task{Seed: 1}}, {Task: exercise.Task{Seed: 2}}}}
	seen := map[uint64]string{}
	for _, spellings := range [][]string{
		{"Student 1", " student  1 ", "STUDENT1", "Student\u00a01", "Ｓｔｕｄｅｎｔ　１", "Stu\u200bdent 1\u200f", "student-1"},
		{"Student 2"},
		{"Élève d'A", "E\u0301le\u0300ve d’a", "ÉLÈVE D’A"},
		{"Eleve d'A"},
		{"Straße", "STRASSE", "STRAẞE"},
		{"İkinci Sınıf", "ikinci sınıf", "İKİNCİ SINIF"},
		{"Μαθητής", "ΜΑΘΗΤΉΣ"},
		{"학생", "\u1112\u1161\u11a8\u1109\u1162\u11bc"},
		{"学生 一", "学生一"},
		{"学生 二"},
	} {
		for i, task := range Tasks(a, spellings[0]) {
			if other, ok := seen[task.Seed]; ok {
				t.Errorf("%s has a seed of %s", spellings[0], other)
			}
			seen[task.Seed] = spellings[0]
			for _, spelling := range spellings {
				if Tasks(a, spelling)[i].Seed != task.Seed {
					t.Errorf("%q and %q get different variants", spelling, spellings[0])
				}
			}
		}
	}
	if a.Variants = false; Tasks(a, "Student 1")[1].Seed != 2 {
		t.Error("without variants, the name changed a seed")
	}
}

func zipped(t *testing.T, namesAndContents ...string) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for pair := range slices.Chunk(namesAndContents, 2) {
		w, err := archive.Create(pair[0])
		if err == nil {
			_, err = w.Write([]byte(pair[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestCollectNamesWhatItCannotUseAndGoesOn(t *testing.T) {
	forms := func(name string) (file, link string) {
		h := homework.HandIn{Assignment: "abc", Name: name, Answers: []exercise.Work{""}}
		data, err := homework.HandIns.Encode(h)
		fragment, linkErr := homework.HandIns.Fragment(h)
		if err := errors.Join(err, linkErr); err != nil {
			t.Fatal(err)
		}
		return string(data), "https://example.org/" + fragment
	}
	file1, link1 := forms("Student 1")
	file2, link2 := forms("Student 2")
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(file2)
	if err != nil {
		t.Fatal(err)
	}
	class := zipped(t,
		"a_assignsubmission_file/", "", "a_assignsubmission_file/a.json", file1, "__MACOSX/._a.json", "junk",
		"b_assignsubmission_onlinetext/onlinetext.html", `<p><a href="`+link2+`">`+link2+`</a></p>`,
		"c.json", file1[:40], "d.docx", zipped(t, "word/document.xml", "<w/>", "word/styles.xml", "<w/>"), "e.zip", zipped(t, "e.json", file2),
		"f.txt", strings.Repeat(" ", maxFile+1), "g.json", strings.Replace(file1, "Student 1", "?", 1),
	)
	var request protocol.CollectRequest
	for _, f := range [][2]string{
		{"class.zip", class}, {"cut.zip", class[:200]}, {"empty.json", ""}, {"notepad.txt", wide}, {"x/.DS_Store", "junk"},
		{"", link1 + "\n" + link2[:80] + "\n" + link1},
	} {
		request.Files, request.Bytes = append(request.Files, protocol.Listed{Name: f[0], Size: len(f[1])}), append(request.Bytes, f[1]...)
	}
	c, err := Collect(request)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, h := range c.HandIns {
		got = append(got, h.Source+": "+h.Value.Name)
	}
	for _, p := range c.Problems {
		got = append(got, p.Source+": "+p.Value)
	}
	want := []string{
		"a_assignsubmission_file/a.json: Student 1", "b_assignsubmission_onlinetext/onlinetext.html: Student 2", "e.zip/e.json: Student 2",
		"notepad.txt: Student 2", "Pasted link 1: Student 1", "Pasted link 3: Student 1",
		"c.json: the hand-in is damaged or was cut short", "d.docx: this holds no hand-in", "f.txt: this is larger than 16 MB",
		"g.json: the hand-in cannot be used: a name needs", "cut.zip: the zip archive is damaged", "empty.json: this is empty", "Pasted link 2: the link is damaged",
	}
	if !slices.EqualFunc(got, want, strings.HasPrefix) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestNamesStayTextInTheCSV(t *testing.T) {
	names := map[string]string{
		"Student 1": "Student 1", `One, "Student"`: `One, "Student"`, "学生": "学生", "May Student": "May Student", "two\nlines": "two lines",
		"=1+1": "'=1+1", "+1": "'+1", "-1": "'-1", "@SUM(A1)": "'@SUM(A1)", "\t=A1": "'=A1", "＝A1": "'＝A1", "a;=A1": "a;'=A1", "One; Student": "One; Student",
		"007": "'007", "1e5": "'1e5", "True": "'True", "March 5": "'March 5",
	}
	for name, want := range names {
		row := protocol.GradeRow{HandIn: protocol.Found[homework.HandIn]{Source: name, Value: homework.HandIn{Name: name}}}
		row.Verdicts = []exercise.Verdict{{Score: 1, Hints: 2}, {Misses: 3}}
		a := homework.Assignment{Tasks: []homework.Task{{Points: 1}, {Points: 2}}}
		file, err := CSV(protocol.GradeTable{Assignment: a, Rows: []protocol.GradeRow{row}})
		text, marked := bytes.CutPrefix(file.Bytes, []byte("\ufeff"))
		records, readErr := csv.NewReader(bytes.NewReader(text)).ReadAll()
		if err != nil || readErr != nil || !marked {
			t.Fatal(err, readErr, marked)
		}
		if record := []string{want, "1", "3", "33.33", "1", "0", "2", "3", "0001-01-01T00:00:00Z", want, ""}; !slices.Equal(records[1], record) {
			t.Errorf("got %q, want %q", records[1], record)
		}
	}
}
