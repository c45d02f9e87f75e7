package grading

import (
	"bytes"
	"encoding/csv"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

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

// asText puts an apostrophe before whatever a spreadsheet would not leave as text.
// Where cells end in semicolons, what follows one starts a cell of its own.
func asText(text string) string {
	cells := strings.Split(homework.Tidy(text), ";")
	for i, cell := range cells {
		if !staysText(strings.ToLower(strings.TrimSpace(cell))) {
			cells[i] = "'" + cell
		}
	}
	return strings.Join(cells, ";")
}

// staysText reports whether a cell in lower case is sure to be no formula, number, truth value or date.
func staysText(cell string) bool {
	first, _ := utf8.DecodeRuneInString(cell)
	if !unicode.IsLetter(first) || cell == "true" || cell == "false" {
		return cell == ""
	}
	word := strings.TrimRight(cell, "0123456789 ,./-")
	for month := time.January; month <= time.December; month++ {
		if len(word) >= len("jan") && word != cell && strings.HasPrefix(strings.ToLower(month.String()), word) {
			return false
		}
	}
	return true
}
