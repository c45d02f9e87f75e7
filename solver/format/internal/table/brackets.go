package table

import (
	"strings"

	"tricolor/solver/format/internal/build"
	"tricolor/solver/format/internal/scan"
)

// BracketRows reads rows as programs print them: [(0, 1), (1, 2)], {{a, b}, {b, c}}
// or [0 1; 1 0]. It returns nil for any other text.
func BracketRows(text string) (rows []row) {
	trimmed := strings.TrimSpace(text)
	if trimmed == "" || !scan.StartsWithAny(trimmed, "([{") || strings.ContainsAny(scan.OutsideQuotes(text), ":<") {
		return nil
	}
	if first, _, more := strings.Cut(trimmed, "\n"); more && strings.Count(first, "(") == 2 && strings.Contains(first, ") (") {
		return nil // an edge list whose vertices are tuples
	}
	if trimmed[0] == '(' && strings.Contains(text, "{}") {
		return nil // the same, with the empty attributes of NetworkX
	}
	s := splitter{text: text, line: 1}
	depth, opened := 0, false // opened: no bracket has closed since the last one opened
	var cells []string
	for s.pos < len(text) {
		c := text[s.pos]
		if len(cells) > 0 && (c == ';' || strings.IndexByte(")]}", c) >= 0 || c == '\n' && depth == 1 && trimmed[0] == '[') {
			rows, cells = append(rows, row{cells: cells, line: s.line}), nil
		}
		switch c {
		case '(', '[', '{':
			if depth, opened = depth+1, true; len(cells) > 0 {
				return nil
			}
		case ')', ']', '}':
			depth, opened = depth-1, false
		case '\n':
			s.line++
		case ' ', '\t', ',', ';':
		default:
			cell, ok := s.readBracketCell()
			if s.cells++; !ok || !opened || s.cells > build.MaxCells {
				return nil
			}
			cells = append(cells, cell)
			continue
		}
		s.pos++
	}
	if depth != 0 {
		return nil
	}
	return rows
}

func (s *splitter) readBracketCell() (string, bool) {
	rest := s.text[s.pos:]
	if rest[0] == '"' || rest[0] == '\'' {
		cell, _, closed := strings.Cut(rest[1:], rest[:1])
		s.pos += len(cell) + 2
		return cell, closed && !strings.ContainsAny(cell, "\\\n")
	}
	end := strings.IndexAny(rest, "()[]{} \t\n,;")
	s.pos += end
	return rest[:max(end, 0)], end > 0
}
