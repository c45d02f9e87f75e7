package compare

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"tricolor/assets/examples"
	"tricolor/solver"
	"tricolor/solver/baseline"
	"tricolor/solver/graph"
	"tricolor/solver/problem"
	"tricolor/web/internal/player"
	"tricolor/web/internal/protocol"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/shelltest"
	"tricolor/web/internal/studio"
)

type page struct {
	*shelltest.Page
	t    *testing.T
	home *studio.Studio
	view *View
}

func open(t *testing.T, fragment string) page {
	p := page{Page: shelltest.New(""), t: t}
	p.home = studio.New(p.App, player.New(p.App))
	p.view = New(p.App, p.home)
	p.App.Install(p.home, p.view)
	p.Start(fragment)
	return p
}

func (p page) expect(path, want string) {
	p.t.Helper()
	if got := p.Text(path); !strings.Contains(got, want) || want == "" && got != "" {
		p.t.Errorf("%s is %q, want %q", path, got, want)
	}
}

func (p page) raceOn(in *problem.Instance) {
	p.home.Open(in, "")
	p.Send("route", "#compare=race")
}

func (p page) verdicts() string {
	var all []string
	for i := range algorithms {
		all = append(all, p.Text(fmt.Sprintf("compare.race.rows.%d.verdict", i)))
	}
	return strings.Join(all, ",")
}

// rows exports the tab as CSV, and returns its rows by column name, less the times.
func (p page) rows() (rows []map[string]string) {
	p.t.Helper()
	p.Send("export", "csv")
	records, err := csv.NewReader(bytes.NewReader(p.Downloads["tricolor-"+p.Text("compare.tab")+".csv"])).ReadAll()
	if err != nil || len(records) < 2 {
		p.t.Fatalf("got %d lines of CSV, %v", len(records), err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, name := range records[0] {
			row[name] = record[i]
		}
		delete(row, "seconds")
		rows = append(rows, row)
	}
	return rows
}

func (p page) shared() page {
	p.Send("share", "")
	_, fragment, _ := strings.Cut(p.Text("comparelink"), "#")
	return open(p.t, "#"+fragment)
}

func TestEveryAlgorithmIsOffered(t *testing.T) {
	want := []string{"paper", "warmup", "csp", "random", "auto"}
	for _, a := range baseline.All() {
		want = append(want, string(a))
	}
	if want = append(want, "lookahead", "learn"); !slices.Equal(algorithmIDs(), want) {
		t.Errorf("got %q, want %q", algorithmIDs(), want)
	}
}

func TestOneSidedRacersSayUnknown(t *testing.T) {
	p := open(t, "")
	p.raceOn(graph.Quartic(5, 1))
	p.Press("r")
	verdicts := strings.Split(p.verdicts(), ",")
	for i, a := range algorithms {
		oneSided := baseline.Algorithm(a.id).OneSided()
		if oneSided && verdicts[i] != "unknown" || !oneSided && a.id != "random" && verdicts[i] != "unsolvable" {
			t.Errorf("%s says %s", a.id, verdicts[i])
		}
	}
	p.expect("compare.race.rows.9.about", "does not prove")
	p.expect("shell.announcement", "The race is over")
}

func TestRacersThatDoNotApplySayWhy(t *testing.T) {
	p := open(t, "")
	formula, _ := examples.ByID("formula")
	p.raceOn(formula.Instance)
	p.Send("run", "")
	const no = "does not apply"
	if want := strings.Join([]string{"solved", no, "solved", "solved", "solved", "solved", no, no, no, "solved", "solved", "solved"}, ","); p.verdicts() != want {
		t.Errorf("got %s", p.verdicts())
	}
	p.expect("compare.race.rows.6.about", "only for graphs")
}

func TestStoppingOneRacerLeavesTheOthers(t *testing.T) {
	p := open(t, "#compare=race")
	antiprism, _ := examples.ByID("antiprism")
	p.raceOn(antiprism.Instance)
	p.App.Handle(shell.Input{Name: "run"})
	p.Send("stop-racer", "csp")
	if want := "solved,solved,stopped" + strings.Repeat(",solved", 9); p.verdicts() != want {
		t.Errorf("got %s", p.verdicts())
	}
	p.App.Handle(shell.Input{Name: "run"})
	p.App.Handle(shell.Input{Name: "route", Value: "#"})
	if p.WorkOnce() {
		t.Error("a worker went on after the view was left")
	}
}

func TestARaceLinkHoldsTheDrawingAndSparesTheReadersOwn(t *testing.T) {
	p := open(t, "")
	p.raceOn(graph.Planar(9, 4))
	p.Send("set-seed", "77")
	p.Send("choose-lawler", "false")
	p.Send("run", "")
	reader := p.shared()
	if !reflect.DeepEqual(reader.rows(), p.rows()) || len(p.rows()) != len(algorithms)-1 {
		t.Errorf("got %v, want %v", reader.rows(), p.rows())
	}
	if reader.home.Current().Title == p.home.Current().Title {
		t.Error("the link replaced the reader's drawing")
	}
	reader.Send("open-in-studio", "")
	reader.expect("studio.title", "planar")
}

func TestAGeneratedGraphOpensInTheStudio(t *testing.T) {
	p := open(t, "#compare=race&family=random&n=12&degree=3&seed=5")
	p.expect("racepicture", "data:image/svg")
	p.Send("open-in-studio", "")
	if in := p.home.Current(); !slices.Equal(in.Edges, graph.Random(12, 3, 5).Edges) || len(in.Positions) != 12 {
		t.Errorf("got %+v", in)
	}
}

const smallGrowth = "#compare=growth&v=1&family=random&from=6&to=16&degree=4&samples=3&seed=2&algorithms=paper+lawler+schoening"

func TestGrowthShowsWhatTheSolversCount(t *testing.T) {
	p := open(t, smallGrowth+"&run")
	p.expect("compare.status", "Finished")
	for _, row := range p.rows() {
		n, _ := strconv.Atoi(row["vertices"])
		seed, _ := strconv.ParseUint(row["seed"], 10, 64)
		in := graph.Random(n, 4, seed)
		result, err := solver.Solve(t.Context(), in, solver.Options{Engine: problem.Paper})
		if row["algorithm"] != "paper" {
			result, err = baseline.Solve(t.Context(), in, baseline.Algorithm(row["algorithm"]), baseline.Options{Seed: seed})
		}
		if err != nil || row["status"] != string(result.Status) || row["leaves"] != fmt.Sprint(result.Stats.Leaves) {
			t.Fatalf("%v, but alone it gives %+v, %v", row, result, err)
		}
	}
	p.expect("compare.groups.1.rows.2.figure", "ⁿ")
	p.expect("compare.groups.1.rows.4.note", "no answer at n = ")
	p.Send("export", "svg")
	for _, text := range []string{">3ⁿ<", ">1.5ⁿ<", ">1.4422ⁿ<", ">1.36443ⁿ<", ">1.3289ⁿ<", ">Lawler " + p.Text("compare.groups.1.rows.2.figure") + "<"} {
		if !bytes.Contains(p.Downloads["tricolor-growth.svg"], []byte(text)) {
			t.Errorf("the SVG lacks %s", text)
		}
	}
}

func TestAStudyStoppedAndContinuedEqualsItsLink(t *testing.T) {
	p := open(t, smallGrowth)
	p.App.Handle(shell.Input{Name: "run"})
	for range 5 {
		p.WorkOnce()
	}
	p.Press("Escape")
	p.expect("compare.start", "Continue")
	p.Send("tab", "sweep")
	p.Send("tab", "growth")
	p.Send("run", "")
	first := p.rows()
	if !reflect.DeepEqual(first, p.shared().rows()) {
		t.Error("the link gives other numbers")
	}
	p.Send("set-seed", "3")
	p.Send("export", "csv")
	p.expect("shell.notice.text", "nothing to export")
	if p.Send("run", ""); reflect.DeepEqual(first, p.rows()) {
		t.Error("another seed gives the same numbers")
	}
}

func TestTheSweepIsEasyHardEasy(t *testing.T) {
	p := open(t, "#compare=sweep&from=2&to=12&n=90&samples=5&algorithms=dsatur&run")
	hardest, _ := strconv.ParseFloat(strings.TrimPrefix(p.Text("compare.groups.1.rows.1.figure"), "peak at "), 64)
	if hardest < 4 || hardest > 6 {
		t.Errorf("got %q", p.Text("compare.groups.1.rows.1.figure"))
	}
	for row, want := range map[string]string{"0": "[2 1 100%]", "20": "[12 1 0%]"} {
		p.expect("compare.study.table.rows."+row, want)
	}
}

func TestTheLimitIsOnNodesAlone(t *testing.T) {
	p, batch := open(t, ""), protocol.Batch{Algorithm: "backtracking", Graph: protocol.GenerateRequest{Family: "quartic", Vertices: 5}, Count: 5}
	for limit, want := range map[int64]string{16: "5 false 6", 15: "3 true +Inf"} {
		batch.Limit = limit
		got := ""
		shell.Ask(p.App.Worker("test"), protocol.Measure, batch, func(runs []protocol.Outcome, _ error) {
			got = fmt.Sprint(len(runs), runs[0].OverLimit, median(runs, batch.Count, leavesOf))
		})
		if p.Work(); got != want {
			t.Errorf("limit %d: got %s, want %s", limit, got, want)
		}
	}
}

func TestMedian(t *testing.T) {
	run := func(leaves int64) protocol.Outcome { return protocol.Outcome{Status: problem.Solved, Leaves: leaves} }
	open := protocol.Outcome{Status: problem.Unknown, Leaves: 1}
	for want, batch := range map[float64][]protocol.Outcome{
		9: {run(9), open, run(2)}, 2.5: {run(3), run(1), run(2), open}, math.Inf(1): {run(1), open},
	} {
		if got := median(batch, len(batch), leavesOf); got != want {
			t.Errorf("%v: got %v, want %v", batch, got, want)
		}
	}
}

func TestBadSettingsAreNamedAndChangeNothing(t *testing.T) {
	p := open(t, smallGrowth+"&run")
	before := p.rows()
	for fragment, want := range map[string]string{
		"growth&v=2":             "newer Tricolor",
		"growth&v=x":             "version",
		"growth&to=1e9":          "“To n” must be a whole number from 6 to 2000",
		"growth&degree=NaN":      "“Average degree” must be a number",
		"growth&from=50&to=50":   "must rise",
		"growth&family=drawing":  "one of planted",
		"growth&algorithms=luck": "no algorithm “luck”",
		"race&s=1.AAAA":          "damaged",
		"sprint":                 "no “sprint”",
	} {
		p.Send("route", "#compare="+fragment+"&run")
		p.expect("shell.notice.text", want)
	}
	p.Send("tab", "growth")
	p.Send("set-samples", "2.5")
	p.expect("shell.notice.text", "“Samples” must be a whole number")
	if !reflect.DeepEqual(before, p.rows()) {
		t.Error("the results changed")
	}
}

func TestNothingChosenAndNothingDrawn(t *testing.T) {
	p := open(t, "#compare=growth&algorithms=")
	p.Send("run", "")
	p.expect("shell.notice.text", "at least one")
	p.raceOn(&problem.Instance{Kind: problem.Vertex})
	p.Send("run", "")
	p.expect("compare.status", "12 of 12 answered")
}

func leavesOf(run protocol.Outcome) int64 { return run.Leaves }
