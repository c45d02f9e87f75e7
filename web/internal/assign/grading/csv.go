package grading

import (
	"bytes"
	"encoding/csv"
	"math"
	"regexp"
	"strconv"
	"time"

	"tricolor/web/internal/assign/homework"
	"tricolor/web/internal/protocol"
)

// CSV returns a table of grades for a spreadsheet.
func CSV(table protocol.GradeTable) (protocol.File, error) {
	a := table.Assignment
	head := []string{"name", "points", "out_of", "percent"}
	for i := range a.Tasks {
		head = append(head, "task_"+strconv.Itoa(i+1))
	}
	records := [][]string{append(head, "hints", "failed_checks", "made", "source", "note")}
	for _, row := range table.Rows {
		h := row.HandIn.Value
		record := []string{asText(h.Name), number(a.Earned(row.Verdicts)), strconv.Itoa(a.Points()), number(a.Percent(row.Verdicts))}
		hints, misses := 0, 0
		for i, v := range row.Verdicts {
			record = append(record, number(v.Score*float64(a.Tasks[i].Points)))
			hints, misses = hints+v.Hints, misses+v.Misses
		}
		records = append(records, append(record, strconv.Itoa(hints), strconv.Itoa(misses), h.Made.Format(time.RFC3339), asText(row.HandIn.Source), asText(row.Note)))
	}
	out := bytes.NewBufferString("\ufeff") // without the mark, Excel does not take it for UTF-8
	w := csv.NewWriter(out)
	w.UseCRLF = true
	err := w.WriteAll(records)
	return protocol.File{Attachment: protocol.Attachment{Bytes: out.Bytes()}}, err
}

func number(x float64) string { return strconv.FormatFloat(math.Round(100*x)/100, 'f', -1, 64) }

var (
	// notText matches what a spreadsheet may take for a formula, a number, a truth value or a date.
	notText = regexp.MustCompile(`(?i)^(\PL|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\pL*[ ./-]*\d[\d ,./-]*$)`)
	// laterFormula matches one that starts a cell of its own where cells end in semicolons.
	laterFormula = regexp.MustCompile(`;([ "]*[=+\-@])`)
)

// asText puts an apostrophe before whatever a spreadsheet would not leave as text.
func asText(text string) string {
	text = laterFormula.ReplaceAllString(homework.Tidy(text), ";'$1")
	if notText.MatchString(text) {
		return "'" + text
	}
	return text
}
