package chart

// Bar is a figure, and its length from 0 to 1.
type Bar struct {
	Text   string  `json:"text"`
	Length float64 `json:"length"`
}

// Row is one algorithm in a bar chart.
type Row struct {
	Label, Remark string
	Style
	Bars []Bar
}

// Bars lays out rows of bars, in columns under the given titles.
func Bars(titles []string, rows []Row, width float64, dark bool) *Drawing {
	const labelRoom, remarkRoom, figureRoom, leading, thickness = 250, 130, 110, 36, 14
	d := newDrawing(width, leading*float64(len(rows)+1), dark)
	column := (width - labelRoom - remarkRoom) / float64(len(titles))
	for i, title := range titles {
		d.text(title, labelRoom+column*float64(i), leading/2+5, "start", d.theme.soft).Weight = 600
	}
	for r, row := range rows {
		y := leading * (float64(r) + 1.5)
		d.stroke(segment(0, y-leading/2, width, y-leading/2), d.theme.grid, 1, "")
		d.mark(row.Style, Point{6, y})
		d.text(row.Label, 20, y+5, "start", d.theme.ink).Weight = 600
		for i, bar := range row.Bars {
			x, length := labelRoom+column*float64(i), max(bar.Length*(column-figureRoom), 2)
			d.fill("M"+pair(x, y-thickness/2)+"h"+number(length)+"v"+number(thickness)+"H"+number(x)+"z", row.Color)
			d.text(bar.Text, x+length+8, y+5, "start", d.theme.ink)
		}
		d.text(row.Remark, width, y+5, "end", d.theme.soft)
	}
	return d
}
