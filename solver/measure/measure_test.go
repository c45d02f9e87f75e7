package measure

import (
	"math"
	"testing"
)

func TestFactorMatchesThePaper(t *testing.T) {
	const e = Epsilon
	for _, c := range []struct {
		drops []float64
		want  float64
	}{
		{nil, 1},
		{[]float64{3}, 1},
		{[]float64{1, 1}, 2},
		{[]float64{1, 2}, math.Phi},
		{[]float64{4, 4, 5, 5}, 1.36443},
		{[]float64{1, 6, 7}, 1.36525},
		{[]float64{2, 5, 6}, 1.32472},
		{[]float64{3, 4}, 1.22074},
		{[]float64{1 + e, 4}, Lambda},
		{[]float64{3 - e, 4 - e, 4 - e}, Lambda},
		{[]float64{0.01, 0.01}, math.Pow(2, 100)},
		{[]float64{5000, 5000}, math.Pow(2, 1.0/5000)},
	} {
		if got := Factor(c.drops...); math.Abs(got/c.want-1) > 5e-6 {
			t.Errorf("Factor(%v) = %v, want %v", c.drops, got, c.want)
		}
	}
	if got := Factor(0, 1); !math.IsInf(got, 1) {
		t.Errorf("Factor(0, 1) = %v, want +Inf", got)
	}
}

func TestConstantsSolveTheirEquations(t *testing.T) {
	if got := Factor(4, 4, 5, 5); math.Abs(got-Lambda) > 1e-10 || !WithinLambda(got) {
		t.Errorf("λ(4,4,5,5) = %v, want %v", got, Lambda)
	}
	if got := Factor(1+Epsilon, 4); math.Abs(got-Lambda) > 1e-10 {
		t.Errorf("λ(1+ε,4) = %v, want %v", got, Lambda)
	}
	if WithinLambda(Factor(1, 6, 7)) {
		t.Error("λ(1,6,7) counts as within Λ")
	}
}
