package compare

import (
	"strconv"
	"strings"
	"testing"
)

func TestTheClockTurnsABaseIntoATime(t *testing.T) {
	p := open(t, "#compare=growth")
	p.Send("clock-n", "100")
	p.Send("clock-base", "1.3")
	p.expect("compare.clock.rows.0.leaves", "250 billion")
	p.expect("compare.clock.rows.0.time", "4.1 minutes")
	p.expect("compare.clock.rows.1.time", "1.6 × 10³¹ years")
	p.Send("clock-n", "10")
	p.Send("clock-base", "NaN")
	p.expect("compare.clock.rows.0.leaves", "14")
	p.expect("compare.clock.rows.1.time", "under a millisecond")
}

// The page says so in words, which must stay true.
func TestSection5SearchesACSPButSeldomAGraph(t *testing.T) {
	for family, want := range map[string]func(leaves, branchings int64) bool{
		"planted": func(leaves, branchings int64) bool { return 10*branchings < leaves },
		"csp":     func(leaves, branchings int64) bool { return 2*branchings > leaves },
	} {
		p := open(t, "#compare=growth&from=40&to=90&samples=3&algorithms=paper+dsatur&run&family="+family)
		p.expect("compare.status", "Finished")
		var leaves, branchings int64
		for _, batch := range p.view.current.activity.(*study).series[0].batches {
			for _, run := range batch {
				leaves, branchings = leaves+run.AllLeaves, branchings+run.Branchings
			}
		}
		if t.Log(p.Text("compare.study.work")); !want(leaves, branchings) {
			t.Errorf("%s: %d leaves and %d branchings of §5", family, leaves, branchings)
		}
		if work := strings.ReplaceAll(p.Text("compare.study.work"), ",", ""); !strings.Contains(work, strconv.FormatInt(branchings, 10)+" time") {
			t.Errorf("%s: the page says %q", family, work)
		}
		if excused := p.Text("compare.groups.1.rows.1.note") == "only for graphs"; excused != (family == "csp") {
			t.Errorf("%s: DSATUR is excused: %v", family, excused)
		}
	}
}
