package graph

import "math"

// Network is a directed graph with whole capacities and a flow in it, at first zero.
type Network struct {
	out   [][]int // arcs by tail; arc i^1 is the reverse of arc i
	head  []int
	room  []int
	level []int
	next  []int
}

// NewNetwork returns a network on the nodes 0 to n-1, with no arcs.
func NewNetwork(n int) *Network {
	return &Network{out: make([][]int, n), level: make([]int, n), next: make([]int, n)}
}

// AddArc adds an arc and returns its number, for Flow.
func (net *Network) AddArc(from, to, capacity int) int {
	arc := len(net.head)
	net.head, net.room = append(net.head, to, from), append(net.room, capacity, 0)
	net.out[from] = append(net.out[from], arc)
	net.out[to] = append(net.out[to], arc^1)
	return arc
}

// Flow returns the flow on an arc.
func (net *Network) Flow(arc int) int { return net.room[arc^1] }

// Augment fills all the shortest paths that have room, which is one phase of
// Dinic's algorithm, and returns how much flow that adds. The flow is maximum
// once it returns 0.
func (net *Network) Augment(source, sink int) int {
	clear(net.level)
	clear(net.next)
	net.level[source] = 1
	for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range net.out[queue[0]] {
			if w := net.head[arc]; net.room[arc] > 0 && net.level[w] == 0 {
				net.level[w] = net.level[queue[0]] + 1
				queue = append(queue, w)
			}
		}
	}
	if source == sink || net.level[sink] == 0 {
		return 0
	}
	return net.push(source, sink, math.MaxInt)
}

func (net *Network) push(v, sink, most int) int {
	if v == sink {
		return most
	}
	sent := 0
	for ; net.next[v] < len(net.out[v]); net.next[v]++ {
		arc := net.out[v][net.next[v]]
		if w := net.head[arc]; net.room[arc] > 0 && net.level[w] == net.level[v]+1 {
			amount := net.push(w, sink, min(most-sent, net.room[arc]))
			net.room[arc] -= amount
			net.room[arc^1] += amount
			if sent += amount; sent == most {
				break
			}
		}
	}
	return sent
}
