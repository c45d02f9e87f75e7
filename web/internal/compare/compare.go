// Package compare is the view that sets the paper's engines beside other
// algorithms: in a race on one instance, and in plots over many.
package compare

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"tricolor/solver/problem"
	"tricolor/web/internal/shell"
	"tricolor/web/internal/stored"
	"tricolor/web/internal/studio"
)

// viewName is also the field of the URL fragment that names the tab.
const viewName = "compare"

// The fields of a link that are not settings.
const (
	drawingKey = "s"
	runKey     = "run"
)

// activity is what a tab does with its settings.
type activity interface {
	// reset forgets the results, which were for other settings.
	reset()
	// show is called when the tab comes into view, or the choice of algorithms changes.
	show()
	start()
	stop()
	running() bool
	// model adds what the tab shows, and remark is what it has to say of an algorithm.
	model(shell.Fields)
	remark(*algorithm) (figure, note string)
	// threeColoring reports whether the question is that of the algorithms' bounds.
	threeColoring() bool
	// measured reports whether there is anything to export.
	measured() bool
	svg() []byte
	csv() []byte
}

// tab is an activity with its settings. It keeps its results while others are on show.
type tab struct {
	settings
	activity
}

// View is the Compare view.
type View struct {
	app     *shell.App
	tabs    map[string]*tab
	current *tab
	race    *race
	clock   clock
}

// New returns the view. It races on what is in the studio.
func New(app *shell.App, home *studio.Studio) *View {
	v := &View{app: app, tabs: map[string]*tab{}, clock: clock{n: 100, base: 1.02}}
	for _, name := range []string{raceTab, growthTab, sweepTab} {
		t := &tab{settings: usualSettings(name)}
		if name == raceTab {
			v.race = &race{app: app, home: home, settings: &t.settings}
			t.activity = v.race
		} else {
			t.activity = &study{app: app, settings: &t.settings}
		}
		t.reset()
		v.tabs[name] = t
	}
	v.current = v.tabs[raceTab]
	return v
}

// Name implements shell.View.
func (v *View) Name() string { return viewName }

// Claims implements shell.View.
func (v *View) Claims(route url.Values) bool { return route.Has(viewName) }

// Enter implements shell.View. A route that only names a tab leaves its settings as they were.
func (v *View) Enter(route url.Values) {
	v.current.stop()
	err := v.open(route)
	v.current.show()
	if err != nil {
		v.app.Fail(err)
	} else if route.Has(runKey) || v.app.Autoplay {
		v.current.start()
	}
}

func (v *View) open(route url.Values) error {
	name := cmp.Or(route.Get(viewName), v.current.tab)
	t, ok := v.tabs[name]
	if !ok {
		return fmt.Errorf("the link is damaged: Compare has race, growth and sweep, and no “%.20s”", name)
	}
	if v.current = t; len(route) == 1 {
		return nil
	}
	linked, err := parseLink(name, route)
	if err != nil {
		return err
	}
	if name == raceTab {
		var drawing stored.Drawing
		if route.Has(drawingKey) {
			if drawing, err = stored.ParseLink(route.Get(drawingKey)); err != nil {
				return err
			}
		}
		v.race.linked = drawing.Instance
	}
	v.apply(linked)
	return nil
}

// Leave implements shell.View.
func (v *View) Leave() {
	v.current.stop()
	v.race.leave()
}

func (v *View) apply(s settings) {
	same := maps.Equal(s.values, v.current.values)
	if v.current.settings = s; !same {
		v.current.stop()
		v.current.reset()
	}
}

// Handle implements shell.View.
func (v *View) Handle(in shell.Input) bool {
	if key, ok := strings.CutPrefix(in.Name, "set-"); ok {
		v.change(key, in.Value)
		return true
	}
	if id, ok := strings.CutPrefix(in.Name, "choose-"); ok {
		v.choose(id, in.Value == "true")
		return true
	}
	switch key := in.Name == "key" && !in.Command; {
	case in.Name == "tab":
		if t := v.tabs[in.Value]; t != nil && t != v.current {
			v.app.Go(t.link(v.race.linked))
		}
	case v.current.running() && (in.Name == "run" || key && in.Value == "Escape"):
		v.current.stop()
		v.app.Announce("Stopped")
	case in.Name == "run" || key && in.Value == "r" && !v.current.running():
		v.start()
	case in.Name == "stop-racer":
		v.race.stopRacer(in.Value)
	case in.Name == "open-in-studio":
		v.race.openInStudio()
	case in.Name == "settings":
		v.app.Host.Focus("compare-settings")
	case in.Name == "export":
		v.export(in.Value)
	case in.Name == "share":
		v.share()
	case in.Name == "copy-text":
		v.app.Host.Copy(in.Value)
		v.app.Notify("Copied.")
	default:
		return v.clock.handle(in)
	}
	return true
}

func (v *View) start() {
	if len(v.current.chosen) == 0 {
		v.app.Notify("Choose at least one algorithm.")
		return
	}
	v.app.Dismiss()
	v.current.start()
}

func (v *View) change(key, value string) {
	changed, err := v.current.with(url.Values{key: {value}})
	if err != nil {
		v.app.Fail(err)
		return
	}
	v.app.Dismiss()
	v.apply(changed)
	v.current.show()
	v.app.Host.SetFragment(v.current.link(v.race.linked), false)
}

func (v *View) choose(id string, on bool) {
	chosen := slices.DeleteFunc(algorithmIDs(), func(other string) bool { return other == id && !on || other != id && !v.current.has(other) })
	v.change("algorithms", strings.Join(chosen, " "))
}

// link is the fragment for the address bar. It holds a drawing only if one came with a link.
func (t *tab) link(drawing *problem.Instance) string {
	fragment, err := t.linkWith(drawing)
	if err != nil {
		return t.fragment()
	}
	return fragment
}

func (t *tab) linkWith(drawing *problem.Instance) (string, error) {
	if drawing == nil || t.values["family"] != drawingFamily {
		return t.fragment(), nil
	}
	packed, err := stored.Drawing{Instance: drawing}.Link()
	return t.fragment() + "&" + drawingKey + "=" + packed, err
}

func (v *View) share() {
	fragment, err := v.current.linkWith(v.race.drawing())
	if err != nil {
		v.app.Fail(err)
		return
	}
	v.app.Publish("comparelink", v.app.Share(fragment+"&"+runKey, "comparison"))
	v.app.SetDialog("compare-share")
}

func (v *View) export(format string) {
	name := "tricolor-" + v.current.tab + "." + format
	switch {
	case !v.current.measured():
		v.app.Notify("There is nothing to export until this has run.")
		return
	case format == "svg":
		v.app.Host.Download(name, "image/svg+xml", v.current.svg())
	default:
		v.app.Host.Download(name, "text/csv", v.current.csv())
	}
	v.app.Notify("Exported " + name + ".")
}

// Model implements shell.View.
func (v *View) Model() any {
	t := v.current
	var fields []shell.Fields
	for _, f := range fieldsOf(t.tab) {
		fields = append(fields, shell.Fields{
			"send": "set-" + f.key, "label": f.label, "value": t.values[f.key], "options": f.options,
			"min": f.min, "max": f.max, "step": f.step, "applies": t.applies(f.key),
		})
	}
	var engines, rivals []shell.Fields
	for i := range algorithms {
		a := &algorithms[i]
		figure, note := t.remark(a)
		row := shell.Fields{
			"id": a.id, "send": "choose-" + a.id, "title": a.title, "about": a.blurb(t.threeColoring()), "chosen": t.has(a.id),
			"marker": a.style(v.app.Stage.View.Dark).Marker(0, 0), "figure": figure, "note": note,
		}
		if a.rival {
			rivals = append(rivals, row)
		} else {
			engines = append(engines, row)
		}
	}
	model := shell.Fields{
		"tab": t.tab, "fields": fields, "running": t.running(), "clock": v.clock.model(),
		"groups": []shell.Fields{{"name": "The paper’s engines", "rows": engines}, {"name": "Rivals", "rows": rivals}},
	}
	t.model(model)
	return model
}

// csvLine joins values, none of which is the user's text or needs quotes.
func csvLine(values ...any) []byte {
	return []byte(strings.ReplaceAll(fmt.Sprintln(values...), " ", ","))
}
