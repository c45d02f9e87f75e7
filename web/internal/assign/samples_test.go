package assign

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"tricolor/web/internal/shelltest"
)

// The samples were written by the first release that had homework. Never write
// them anew: a change that alters what these tests expect alters real grades.
func sample(name string) []byte { return must(os.ReadFile("testdata/" + name)) }

func line(name string) string { return strings.TrimSpace(string(sample(name))) }

func TestStoredHandInsKeepTheirGrades(t *testing.T) {
	const want = "\ufeff" + `name,points,out_of,percent,task_1,task_2,task_3,task_4,task_5,task_6,task_7,task_8,task_9,hints,failed_checks,made,source,note
Élève 1,20,20,100,1,2,3,1,2,3,1,2,5,0,0,2027-01-08T11:30:00+01:00,'1.json,
Student 2,15,20,75,0,2,3,0,2,3,0,0,5,1,3,2027-01-08T11:30:00+01:00,'2.json,
`
	for _, assignment := range []string{"v1.tricolor-assignment.json", "v1-assignment.link"} {
		p := open(t, "")
		p.drop(sample(assignment), sample("v1.tricolor-handin.json"), sample("v1-handin.link"))
		p.Send("assign-csv", "")
		if got := strings.ReplaceAll(string(p.Downloads["one-of-each-grades.csv"]), "\r", ""); got != want {
			t.Errorf("with %s, got\n%s", assignment, got)
		}
	}
}

func TestStoredWorkOpens(t *testing.T) {
	storage := shelltest.NewStorage()
	if err := json.Unmarshal(sample("v1-storage.json"), &storage.Values); err != nil {
		t.Fatal(err)
	}
	p := launch(t, storage, noCourse, "#assign=k3x9&grade")
	p.expect("assign.title", "One of each", "grades.rows.0.name", "Élève 1", "grades.rows.0.score", "20 / 20")
	p = p.another(line("v1-assignment.link"))
	p.start("student 2")
	p.expect("homework.tasks.0.label", "Answered", "homework.tasks.7.label", "Not begun", "homework.tasks.8.label", "Right")

	c := newCourse("Student 2")
	c.kept["cmi.suspend_data"] = line("v1.suspend-data")
	p = c.launch(t, assignmentIn(line("v1-assignment.link")))
	p.Send("homework-submit", "")
	c.expect(p, "completed", "75")
}
