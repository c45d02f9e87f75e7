package main

import (
	"fmt"
	"go/types"
	"slices"
	"strings"
)

// description has a line for each thing that a caller can rely on. A type goes by
// its public name, wherever it is declared, so moving it behind an alias changes
// no line.
type description struct {
	lines []string
	names map[*types.TypeName]string
	// done has the types whose members have been listed.
	done map[*types.TypeName]bool
}

// describe returns the sorted lines for some packages. Of several names for one
// type it prefers one that was released.
func describe(packages []*types.Package, released []string) []string {
	d := &description{names: map[*types.TypeName]string{}, done: map[*types.TypeName]bool{}}
	var objects []types.Object
	for _, p := range packages {
		for _, name := range p.Scope().Names() {
			if o := p.Scope().Lookup(name); o.Exported() {
				objects = append(objects, o)
			}
		}
	}
	for _, o := range objects {
		if _, isType := o.(*types.TypeName); !isType {
			continue
		}
		if named, ok := types.Unalias(o.Type()).(*types.Named); ok && inModule(named) {
			if d.names[named.Obj()] == "" || slices.Contains(released, "type "+nameOf(o)+" = "+nameOf(o)) {
				d.names[named.Obj()] = nameOf(o)
			}
		}
	}
	for _, o := range objects {
		d.object(o)
	}
	slices.Sort(d.lines)
	return slices.Compact(d.lines)
}

func nameOf(o types.Object) string {
	return strings.TrimPrefix(o.Pkg().Path(), "tricolor/") + "." + o.Name()
}

func inModule(t *types.Named) bool {
	return t.Obj().Pkg() != nil && strings.HasPrefix(t.Obj().Pkg().Path(), "tricolor/")
}

func (d *description) add(format string, args ...any) {
	d.lines = append(d.lines, fmt.Sprintf(format, args...))
}

func (d *description) object(o types.Object) {
	t := d.write(o.Type(), true)
	switch o := o.(type) {
	case *types.Const:
		d.add("const %s %s = %s", nameOf(o), t, o.Val())
	case *types.TypeName:
		d.add("type %s = %s", nameOf(o), t)
	case *types.Func:
		d.add("func %s%s", nameOf(o), strings.TrimPrefix(t, "func"))
	default:
		d.add("var %s %s", nameOf(o), t)
	}
}

// write spells a type. If a caller can get hold of a value of it, the members of
// the named types in it are listed too.
func (d *description) write(t types.Type, obtainable bool) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return d.named(t, obtainable)
	case *types.Pointer:
		return "*" + d.write(t.Elem(), obtainable)
	case *types.Slice:
		return "[]" + d.write(t.Elem(), obtainable)
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), d.write(t.Elem(), obtainable))
	case *types.Map:
		return "map[" + d.write(t.Key(), obtainable) + "]" + d.write(t.Elem(), obtainable)
	case *types.Signature:
		params := d.tuple(t.Params(), false)
		if t.Variadic() {
			params += "..."
		}
		return strings.TrimSuffix("func("+params+") ("+d.tuple(t.Results(), obtainable)+")", " ()")
	default:
		return t.String()
	}
}

func (d *description) tuple(t *types.Tuple, obtainable bool) string {
	var parts []string
	for v := range t.Variables() {
		parts = append(parts, d.write(v.Type(), obtainable))
	}
	return strings.Join(parts, ", ")
}

func (d *description) named(t *types.Named, obtainable bool) string {
	name, public := d.names[t.Obj()]
	if _, isFunc := t.Underlying().(*types.Signature); inModule(t) && !public && isFunc {
		return d.write(t.Underlying(), obtainable)
	}
	if !inModule(t) {
		name = strings.Split(t.String(), "[")[0]
	} else if !public {
		name = "internal." + t.Obj().Name()
	}
	if inModule(t) && obtainable && !d.done[t.Obj()] {
		d.done[t.Obj()] = true
		d.members(name, t)
	}
	for argument := range t.TypeArgs().Types() {
		name += "[" + d.write(argument, obtainable) + "]"
	}
	return name
}

func (d *description) members(name string, t *types.Named) {
	if s, ok := t.Underlying().(*types.Struct); ok {
		if types.Comparable(t) {
			d.add("type %s is comparable", name)
		}
		for i := range s.NumFields() {
			if f := s.Field(i); f.Exported() {
				d.add("%s", strings.TrimSpace(fmt.Sprintf("field %s.%s %s %s", name, f.Name(), d.write(f.Type(), true), s.Tag(i))))
			}
		}
	} else {
		d.add("type %s is %s", name, d.write(t.Underlying(), true))
	}
	for receiver, t := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for m := range types.NewMethodSet(t).Methods() {
			if m.Obj().Exported() {
				d.add("method (%s).%s%s", receiver, m.Obj().Name(), strings.TrimPrefix(d.write(m.Type(), true), "func"))
			}
		}
	}
}
