// Package render draws instances and the steps of a run.
//
// A Board places an instance. From it come Pictures, which know neither camera
// nor theme, and Motions between them. Drawing a Picture for a View gives a Scene
// of plain shapes, which package canvas paints and package export writes.
//
// The work is done in four stages under internal, each built on those before it:
// placing, picture, motion and painting. This package is their public face.
//
// World coordinates are those of the instance's positions, at any scale. Screen
// coordinates are CSS pixels.
package render

import (
	"image/color"

	"tricolor/render/internal/painting"
	"tricolor/render/internal/scene"
	"tricolor/render/internal/theme"
	"tricolor/solver/problem"
)

// Point is a position in the world or on the screen.
type Point = problem.Point

// Rect is an upright rectangle from Min to Max.
type Rect = painting.Rect

// Scene is the shapes of one frame. The zero Scene is ready for Picture.Draw.
type Scene = scene.Scene

// View says how a Picture is shown: the canvas's Width and Height, a Camera, whether
// the theme is Dark, a Scale for text and lines, and an Overlay.
type View = painting.View

// Overlay is feedback to the user, such as what is Selected, or Lit for a caption. Changing it needs no new Picture.
type Overlay = painting.Overlay

// Target is a thing that can be pointed at: a Ref, and perhaps its Dot, counted from 1.
// The zero Target is nothing.
type Target = painting.Target

// Camera maps the world to the screen: screen = world·Zoom + Offset. A Zoom of
// zero counts as 1.
type Camera = painting.Camera

// Background returns the color of the empty canvas.
func Background(dark bool) color.RGBA { return color.RGBA(theme.Paper.In(dark, 1)) }
