package export

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
)

// texEscaper makes text of TeX's special characters, and math of our own signs. Greek
// letters are math too, unless the name needs a Unicode font anyway.
func texEscaper() func(string) string {
	signs := strings.NewReplacer(
		`\`, `\textbackslash{}`, `{`, `\{`, `}`, `\}`, `$`, `\$`, `&`, `\&`, `#`, `\#`, `%`, `\%`, `_`, `\_`,
		`^`, `\textasciicircum{}`, `~`, `\textasciitilde{}`, `<`, `\textless{}`, `>`, `\textgreater{}`,
		`|`, `\textbar{}`, `"`, `\textquotedbl{}`, "`", `\textasciigrave{}`, `'`, `\textquotesingle{}`,
		`-`, `-{}`, `,`, `,{}`, `–`, `--{}`, `…`, `\dots{}`,
		`¬`, `$\lnot$`, `∨`, `$\lor$`, `∧`, `$\land$`, `≠`, `$\neq$`, `≤`, `$\leq$`, `≥`, `$\geq$`, `−`, `$-$`, `′`, `$'$`,
		`→`, `$\to$`, `✓`, `$\surd$`, `✗`, `$\times$`, `≈`, `$\approx$`, `″`, `$''$`, `ⁿ`, `$^n$`, `ᵗ`, `$^t$`,
		`⁻`, `$^-$`, `ʳ`, `$^r$`, `ₖ`, `$_k$`, `ᵢ`, `$_i$`, `√`, `$\surd$`, `∞`, `$\infty$`, "\u202f", `\,`,
		`⁰`, `$^0$`, `¹`, `$^1$`, `²`, `$^2$`, `³`, `$^3$`, `⁴`, `$^4$`, `⁵`, `$^5$`, `⁶`, `$^6$`, `⁷`, `$^7$`, `⁸`, `$^8$`, `⁹`, `$^9$`,
		`₀`, `$_0$`, `₁`, `$_1$`, `₂`, `$_2$`, `₃`, `$_3$`, `₄`, `$_4$`, `₅`, `$_5$`, `₆`, `$_6$`, `₇`, `$_7$`, `₈`, `$_8$`, `₉`, `$_9$`,
	)
	var pairs []string
	for letter := range strings.FieldsSeq(`
		α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi
		ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega ϑ\vartheta ϕ\phi ϵ\epsilon
		Α\mathrm{A} Β\mathrm{B} Γ\Gamma Δ\Delta Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Θ\Theta Ι\mathrm{I} Κ\mathrm{K} Λ\Lambda Μ\mathrm{M}
		Ν\mathrm{N} Ξ\Xi Ο\mathrm{O} Π\Pi Ρ\mathrm{P} Σ\Sigma Τ\mathrm{T} Υ\Upsilon Φ\Phi Χ\mathrm{X} Ψ\Psi Ω\Omega`) {
		_, size := utf8.DecodeRuneInString(letter)
		pairs = append(pairs, letter[:size], "$"+letter[size:]+"$")
	}
	greek := strings.NewReplacer(pairs...)
	return func(text string) string {
		text = signs.Replace(text)
		if math := greek.Replace(text); !strings.ContainsFunc(math, beyondPDFLaTeX) {
			return math
		}
		return text
	}
}

// beyondPDFLaTeX reports whether pdfLaTeX with the T1 encoding stops at a character.
func beyondPDFLaTeX(r rune) bool {
	if r <= 'ž' {
		return strings.ContainsRune("ĦħĸĿŀŉŦŧ", r)
	}
	return !strings.ContainsRune("ȘșȚț‘’‚“”„—†‡•‰€™", r)
}

// TikZAdvice says how to typeset what [TikZ] wrote if pdfLaTeX cannot, and
// otherwise returns "".
func TikZAdvice(tex []byte) string {
	i := bytes.IndexFunc(tex, beyondPDFLaTeX)
	if i < 0 {
		return ""
	}
	r, _ := utf8.DecodeRune(tex[i:])
	return fmt.Sprintf(`pdfLaTeX cannot set characters such as %c: use LuaLaTeX or XeLaTeX, with \usepackage{fontspec} and a \setsansfont that has them.`, r)
}

// texHeader says what a picture needs. The warning reaches those who read only pdfLaTeX's log.
func texHeader(picture []byte) string {
	advice := TikZAdvice(picture)
	if advice == "" {
		return "% Needs \\usepackage{tikz}, and \\usepackage[T1]{fontenc} with pdfLaTeX.\n"
	}
	return "% Needs \\usepackage{tikz}.\n% " + advice + "\n" +
		`\ifdefined\Umathchar\else\PackageWarning{tricolor}{This picture has characters that pdfLaTeX lacks. Use LuaLaTeX or XeLaTeX}\fi` + "\n"
}
