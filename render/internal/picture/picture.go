// Package picture is the second stage of drawing: it turns a placed state into nodes,
// dots and links, each with its look. A picture knows neither time nor camera.
package picture

import (
	"slices"
	"strings"

	"tricolor/render/internal/geom"
	"tricolor/render/internal/theme"
	"tricolor/solver/trace"
)

type vec = geom.Vec

// Picture is a drawing in world coordinates, ready for any camera and theme.
type Picture struct {
	Nodes  []Node
	Dots   []Dot
	Links  []Link
	Panels []Panel
	Density
	// Applied says that the picture shows a step after its change.
	Applied bool
	// Snug says that fitting need keep no room for later steps.
	Snug bool
	// signs has a bit for each notation in use.
	signs uint64
}

// Density is what the sizes on screen follow from.
type Density struct {
	// Spacing is the distance between neighboring nodes.
	Spacing float64
	// Tangle is the length of the links per area.
	Tangle float64
	// Bulk rises from 0 to 1 for an instance so large that small dots cost more
	// time than they are worth.
	Bulk float64
	// Boost is the share by which the caps on sizes are raised.
	Boost float64
	// Grid is the board that the picture is on, or nil.
	Grid *Grid
	// Dense says that the constraints are too many to draw at once, and Run that the
	// picture is of a run.
	Dense, Run bool
}

// None is the index of a node, dot or link that is not there.
const None = -1

// Spot is a point of the world plus an offset in disc radii, which depend on the view.
type Spot struct{ At, Off vec }

// Look is what nodes, dots and links have in common.
type Look struct {
	Tone  theme.Tone
	Halo  theme.Tone
	Glow  float64 // how much of the halo shows
	Dim   float64 // how far it has faded into the paper
	Alpha float64
	Cross float64 // how much it is struck out
}

// Node is a vertex, a variable's disc, or a helper such as a junction.
type Node struct {
	Look
	ID      trace.Ref
	Members []trace.Ref
	At      vec
	Size    float64 // relative to the usual radius
	Open    float64 // 0 for a vertex, 1 for a disc that holds dots
	Figure  Figure
	Variant Variant
	Border  theme.Tone
	Weight  float64 // of the border, in line widths
	Filled  float64 // 1 if its color is in its fill and not its border
	Pin     float64
	Ghost   bool
	Context bool    // whether it is only surroundings
	Gone    float64 // how far its border has turned to dashes
	Lit     bool    // whether the step is about it
	Color   string  // the name of the color that it has taken

	Name    string
	Inside  bool    // whether the name belongs in the middle
	Side    float64 // otherwise, the direction in which it is best put
	Letters string  // shown in the middle if the name is not
	Tag     string  // a note in a pill beside the node
	TagTone theme.Tone
}

// Dot is one color in a disc.
type Dot struct {
	Look
	Spot
	ID, Node int
	Index    int // among its node's dots, from 1
	Name     string
	Letters  string
	Size     float64 // in disc radii
	Figure   Figure
	Variant  Variant
	Ring     float64 // shows that the color is taken
}

// End is where a link attaches.
type End struct {
	Spot
	Node, Dot int
	// Open and Size give the radius of what is there, as in Node.
	Open, Size float64
}

// Link is an edge, a constraint or an arc.
type Link struct {
	Look
	ID       trace.Ref
	Members  []trace.Ref
	Role     trace.Role
	From, To End
	Bend     float64
	Loop     vec // for a loop, its direction, and its radius in vertex radii
	Weight   float64
	Dashes   Dashes
	Variant  Variant
	Arrow    float64
	Reach    float64 // how much of its length is drawn
	Stitches float64 // how much the sign of a spliced edge shows
	Pin      float64
	Label    string
	Color    string // the name of the color that it has taken
	Ghost    bool
	// Twin says that an earlier link joins the same nodes, and can stand for this
	// one from afar.
	Twin bool
}

// Panel is a captioned card behind one branch, or a caption alone.
type Panel struct {
	Box         geom.Box
	Title, Note string
	NoteTone    theme.Tone
	Header      float64 // the height, in the world, that the caption may use
	Font        float64 // the size of the title, in the world
	Bare        bool
	Alpha       float64
}

func (n *Node) end(index int) End {
	return End{Spot: Spot{At: n.At}, Node: index, Dot: None, Open: n.Open, Size: n.Size}
}

func (d *Dot) end(index int) End {
	return End{Spot: d.Spot, Node: d.Node, Dot: index, Open: 1, Size: d.Size}
}

// Origin returns the ID in the trace of a thing that may be a ghost, or gone, or a copy in a branch.
func Origin(id trace.Ref) trace.Ref { return id[strings.LastIndexAny(string(id), "/~^")+1:] }

// StandsFor reports whether the node is a part of the input, or has merged with it.
func (n *Node) StandsFor(r trace.Ref) bool {
	return Origin(n.ID) == r || slices.ContainsFunc(n.Members, func(m trace.Ref) bool { return Origin(m) == r })
}

// IsLoop reports whether both ends of the link are the same.
func (l *Link) IsLoop() bool { return l.Loop != vec{} }

// OverDiscs reports whether the link is drawn above the nodes, to reach a dot.
func (l *Link) OverDiscs() bool { return l.From.Dot != None || l.To.Dot != None }

// Bounds returns the box in the world that holds the nodes' centers, the boards and the panels.
func (p *Picture) Bounds() geom.Box {
	var points []vec
	if len(p.Nodes) > 0 {
		box := geom.Bounds(p.Nodes[0].At)
		for i := range p.Nodes {
			if at := p.Nodes[i].At; !box.Has(at) {
				box = box.Union(geom.Bounds(at))
			}
		}
		points = []vec{box.Min, box.Max}
	}
	for i := range p.Links {
		if l := &p.Links[i]; l.Bend != 0 {
			points = append(points, geom.Bow(l.From.At, l.To.At, l.Bend).At(0.5))
		}
	}
	for i := 0; p.Grid != nil && i < len(p.Nodes); i += len(p.Grid.Open) {
		box := p.Grid.Box(&p.Nodes[i])
		points = append(points, box.Min, box.Max)
	}
	for _, panel := range p.Panels {
		points = append(points, panel.Box.Min, panel.Box.Max)
	}
	return geom.Bounds(points...)
}
