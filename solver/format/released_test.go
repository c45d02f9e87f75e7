package format

import "testing"

func TestWhatTheFirstReleaseWroteAndRead(t *testing.T) { checkSamples(t, samplesOfReleased) }

var samplesOfReleased = []sample{
	// Its exports.
	{text: "(a | 0) &\n(!a)\n", want: "a,0 | [1 2] [-1]", notices: "read as variables"},
	{text: "(ā | a) &\n(!ā)\n", want: "ā,a | [1 2] [-1]", notices: "read as a variable"},
	{text: "variables: b ā\n(ā)\n", want: "b,ā | [2]"},
	{text: "and -- X\nand = R\n", want: "and=R,X | and-X"},
	{text: "vertices: a b\na: x[1] y\nb: y\na = x[1]\n", want: "a(x[1] y)=x[1],b(y) |"},
	{text: "vertices: 123\nvertices: 0\n", want: "123,0 |"},
	{text: "source,target\nc,\"a;b\"\na,b\n", want: "c,a;b,a,b | c-a;b a-b", notices: "one name"},
	{text: "source,target\nc,\"[a]\"\na,c\n", want: "c,[a],a | c-[a] a-c", notices: "one name"},
	{text: "source,target\na,b c\nb c,\"0,1\"\n", want: "a,b c,0,1 | a-b c b c-0,1", notices: "one name"},
	{text: "var k: 1..4 x or b\n# tricolor/1 at k 2 3\n", want: "k(1..4 x or b)@2:3 |", notices: `"or" was read as a color`},
	{text: `graph { a [tricolor_list="X or b"] }`, want: "a(X or b) |"},
	// Texts that are nearly those keep their own meanings.
	{text: "(a | 0) & (!a)\n", want: "a | [1] [-1]", notices: "false and true"},
	{text: "source,target\na,\"b,c\"\nb,\"c,d\"\nc,d\n", want: "a,b,c,d | a-b a-c b-c b-d c-d", notices: "lists of neighbors + only as a neighbor"},
	{text: "var k: 1..2\nnot k=2\n# tricolor/1 at k 2 3\n", want: "k(1 2)@2:3 | !k=2"},
	{text: "var k: 1..2\nk > 1\n# tricolor/1 at k 2 3\n", want: "k(1 2)@2:3 | !k=1"},
	// What it read.
	{text: "a,b,friend,26", want: "a,b | a-b", notices: "others dropped"},
	{text: "4\t5\t28\t1500000000", want: "4,5 | 4-5", notices: "others dropped"},
	{text: "[(C++, C#), (R&D, TCP/IP), (C#, ann@x.org)]", want: "C++,C#,R&D,TCP/IP,ann@x.org | C++-C# R&D-TCP/IP C#-ann@x.org"},
	{text: "[(Zoë, Ann), (Jean-Luc, Ann)]", want: "Zoë,Ann,Jean-Luc | Zoë-Ann Jean-Luc-Ann"},
	{text: "[NT V; WA NT]", want: "NT,V,WA | NT-V WA-NT"},
	{text: "NSW\tV\tfriend\nSA\tV\tfriend", want: "NSW,V,SA | NSW-V SA-V", notices: "others dropped"},
	{text: "Zoë|Ann\nJean-Luc|Zoë\nJean-Luc|Ann", want: "Zoë,Ann,Jean-Luc | Zoë-Ann Jean-Luc-Zoë Jean-Luc-Ann", notices: "separator of columns"},
	{text: "Go Zig {}\nC++ Java {}", want: "Go,Zig,C++,Java | Go-Zig C++-Java"},
	{text: "1: 5\n2: 6\n3: 6\n1: 6\n2: 3\n4: 6", want: "1,2,3,4,5,6 | 1-5 2-6 3-6 1-6 2-3 4-6", notices: "only as a neighbor"},
}
