// Package assign is homework with no server. Its tests follow an assignment from
// the teacher to the class and back, and its folders do the work:
//
//   - homework has the formats;
//   - teacher and student are the two views;
//   - scorm talks to a course system;
//   - grading and scormzip are linked only by the worker.
package assign
