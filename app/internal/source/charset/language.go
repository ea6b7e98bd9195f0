package charset

// A language says which characters beyond ASCII to expect.
type language struct {
	script script
	groups []group
	block  block
}

// A group is some characters in lower case, commonest first. Their cost rises evenly from the first to the last.
type group struct {
	characters  string
	first, last float64
}

// A block is the rows in which a national standard put its few thousand everyday characters.
// Decoding those rows gives the list, so that the page need not carry it.
type block struct {
	encoding          string
	firstRow, lastRow byte
}

var western = []language{
	latinWith("éàèêçôîùâûïëœ"), // French
	latinWith("üäößé"),         // German
	latinWith("óíáéñúü"),       // Spanish
	latinWith("ãçéáíóêõúàâô"),  // Portuguese
	latinWith("àèéòùìóíçï"),    // Italian and Catalan
	latinWith("äöåé"),          // Swedish and Finnish
	latinWith("åøæé"),          // Danish and Norwegian
	latinWith("ðáíþóæöúéý"),    // Icelandic
}

var (
	punctuation = group{"’“”–—…«»\u00a0°‘„•€·©®™§±", 5, 8}
	fullWidth   = group{"，。、：？！（）「」“”\u3000；・《》『』．…—‘’【】～·％－", 4, 10}
)

func latinWith(letters string) language {
	return language{script: latin, groups: []group{
		{letters, 2.5, 5},
		{"éèàüöäñçáíóúßåøæêâôîûãõëïìòùšžœýÿðþ", 8, 12},
		punctuation,
		{"£¿¡×½²µºª´¥¢¼¾³÷‰¹†‚‹›¬¶", 5, 10},
	}}
}

var russian = language{script: cyrillic, groups: []group{
	{"оеаинтсрвлкмдпуяызьбгчйхжшюцщэфёъ", 3.2, 8},
	punctuation,
	{"№", 7, 7},
}}

var ukrainian = language{script: cyrillic, groups: []group{
	{"оаниівтерсклудмпязьбгчйхцжюшєїщфўјљњћђџґ", 3.5, 9.5}, // and the letters of Belarusian and Serbian
	punctuation,
	{"№", 7, 7},
}}

var japanese = language{script: ideographic, block: block{"euc-jp", 0xb0, 0xcf}, groups: []group{
	{"のいにたてとはしるなをがでかすまっれらもうこりんきくあださせつけそよめおえわどちみろばやじねずへげびごべほむょゃゅ", 5, 9},
	{"ーンスルトイラリクッドフシタアレコプロマテカジバメデグサムィブオキパセュナョャニエミビチウァダズェポボモ", 6, 10},
	{"日人一大年本中出国上分行時見生者会学文字号語数名前後子手用合的事自今間気私何下", 9, 10},
	fullWidth,
}}

var chinese = language{script: ideographic, block: block{"gbk", 0xb0, 0xd7}, groups: []group{
	{"的一是不了在有人我他这中大来上个们到为和地要时出就会可以也你对生能而子说国年着那得于下自之用发后作里过道行所" +
		"然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从想实日者意无力它与长" +
		"把机十第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头文体新见被利二等或月数字名号表信",
		6.5, 10.5},
	fullWidth,
}}

var korean = language{script: hangul, block: block{"euc-kr", 0xb0, 0xc8}, groups: []group{
	{"이다는의에을하가고지니를한로은기서사도어리자수있대나시인아해일정들라습적으부것그요구전상만보제게과주스여장면" +
		"우소성내마했었용합문비거않동없오할세학신화입경원계국위공무개저생모음간되와치미연안실선중며러드된물터려말호트",
		5.5, 9.5},
	punctuation,
}}
