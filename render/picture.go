package render

import (
	"tricolor/render/internal/geom"
	"tricolor/solver/trace"
)

// Picture is a drawing in world coordinates, ready for any camera and theme. It
// caches where its labels go, so one goroutine at a time may use it.
type Picture struct {
	nodes  []node
	dots   []dot
	links  []link
	panels []panel
	density

	lettering lettering
	// between is set if the picture is a moment of a Motion.
	between *morph
	time    float64
}

// density is what the sizes on screen follow from.
type density struct {
	// spacing is the distance between neighboring nodes.
	spacing float64
	// tangle is the length of the links per area.
	tangle float64
	// bulk rises from 0 to 1 for an instance so large that small dots cost more
	// time than they are worth.
	bulk float64
	// boost is the share by which the caps on sizes are raised.
	boost float64
}

// none is the index of a node, dot or link that is not there.
const none = -1

// spot is a point of the world plus an offset in disc radii, which depend on the view.
type spot struct{ at, off vec }

// look is what nodes, dots and links have in common.
type look struct {
	tone  tone
	halo  tone
	glow  float64 // how much of the halo shows
	dim   float64 // how far it has faded into the paper
	alpha float64
	cross float64 // how much it is struck out
}

type node struct {
	look
	id      trace.Ref
	members []trace.Ref
	at      vec
	size    float64 // relative to the usual radius
	open    float64 // 0 for a vertex, 1 for a disc that holds dots
	figure  figure
	border  tone
	weight  float64 // of the border, in line widths
	filled  float64 // 1 if its color is in its fill and not its border
	pin     float64
	ghost   bool

	name    string
	inside  bool    // whether the name belongs in the middle
	side    float64 // otherwise, the direction in which it is best put
	letters string  // shown in the middle if the name is not
	tag     string  // a note in a pill beside the node
	tagTone tone
}

type dot struct {
	look
	spot
	id, node int
	index    int // among its node's dots, from 1
	name     string
	letters  string
	size     float64 // in disc radii
	figure   figure
	ring     float64 // shows that the color is taken
}

// end is where a link attaches.
type end struct {
	spot
	node, dot int
	// open and size give the radius of what is there, as in node.
	open, size float64
}

type link struct {
	look
	id       trace.Ref
	members  []trace.Ref
	role     trace.Role
	from, to end
	bend     float64
	loop     vec // for a loop, its direction, and its radius in vertex radii
	weight   float64
	dashes   dashes
	arrow    float64
	reach    float64 // how much of its length is drawn
	pin      float64
	label    string
	ghost    bool
	// twin says that an earlier link joins the same nodes, and can stand for this
	// one from afar.
	twin bool
}

// panel is a captioned card behind one branch, or a caption alone.
type panel struct {
	box         geom.Box
	title, note string
	noteTone    tone
	header      float64 // the height, in the world, that the caption may use
	bare        bool
	alpha       float64
}

func (n *node) end(index int) end {
	return end{spot: spot{at: n.at}, node: index, dot: none, open: n.open, size: n.size}
}

func (d *dot) end(index int) end {
	return end{spot: d.spot, node: d.node, dot: index, open: 1, size: d.size}
}

func (l *link) isLoop() bool { return l.loop != vec{} }

// overDiscs reports whether the link is drawn above the nodes, to reach a dot.
func (l *link) overDiscs() bool { return l.from.dot != none || l.to.dot != none }
