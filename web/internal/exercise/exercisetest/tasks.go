package exercisetest

import "tricolor/web/internal/exercise"

// Tasks returns, for each kind in the catalog, a generated task with its defaults,
// and one for each other value of each option.
func Tasks() []exercise.Task {
	var tasks []exercise.Task
	for _, entry := range exercise.Catalog() {
		seed := uint64(0)
		add := func(options map[string]string) {
			seed++
			tasks = append(tasks, exercise.Task{Version: exercise.Version, Kind: entry.Kind, Options: options, Seed: seed})
		}
		add(nil)
		for _, o := range entry.Options {
			for i, c := range o.Choices {
				if i > 0 {
					add(map[string]string{o.Name: c.Value})
				}
			}
		}
	}
	return tasks
}
