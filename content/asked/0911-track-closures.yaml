kind: asked
version: 1
cards:
  planned-and-unplanned-closures:
    cs: co všechno se dá vyloučit? jaký je rozdíl mezi plánovanou a neplánovanou výlukou? můžu zavřít kolej, když na to nemám ROV? traťováci chtějí kolej v pauze mezi vlaky, smím jim ji dát? která stanice zahajuje neplánovanou výluku na trati? kdo určí OZOV, když není výlukový rozkaz? komu říct, že se chystá výluka?
    en: can I block a track with no closure order? may the track gang have the line in a gap between trains? which station closes the line in an emergency? how does a planned possession differ from an unplanned one?
  beginning-a-closure:
    cs: jak zahájím výluku traťové koleje? můžou dělníci začít, než jim to výpravčí dovolí? smím začít výluku, když je na trati ještě vlak? co říct do telefonu, když vylučuju kolej? jak potvrdím sousedovi začátek výluky? jakou barvou se píše výluka do deníku?
    en: how do I start a possession? what do I say and hear back when blocking the line? can works start with a train still in the section? what colour do I log a closure in?
  during-a-closure:
    cs: jak si na pultu označím vyloučenou kolej? co smí jezdit po koleji, kde je výluka? vlak má zpoždění, kdo rozhodne o posunutí výluky? jak dlouho dopředu se musí výluka zrušit? můžu během výluky protáhnout jeden vlak?
    en: can I pause a possession to get a train through? how much notice is needed to cancel works? who decides whether the closure waits for a late train? what reminds me that a track is blocked?
  ending-a-closure:
    cs: kdo mi řekne, že je kolej po výluce v pořádku? stačí, když OZOV předá kolej po telefonu? která stanice výluku končí? jak zní hlášení o konci výluky? kdy můžu po výluce sundat štítky? komu volám, když se výluka protáhne?
    en: how is the line given back after works? which dispatcher ends the possession and in what words? when can I take the reminders off? who do I tell when works overrun?
  track-found-impassable:
    cs: našel jsem prasklou kolejnici, komu volat? přes koleje leží strom, co mám nahlásit? trať je podemletá a nemám signál, jak dám vědět? co udělá výpravčí, když mu ohlásí, že se po koleji nedá jet?
    en: who do I call about a cracked rail or a tree on the line? how do I report a blocked track with no phone? what does the dispatcher do when a track is unsafe to use?
  speed-on-a-closed-track:
    cs: jak rychle smím jet po vyloučené koleji? jede pracovní vlak do výluky jako PMD, nebo jako posun? jezdí se ve výluce na rozhled? může být ve výluce víc strojů naráz? kolik se smí jet, když je ve výluce více souprav?
    en: how fast can I drive inside a possession? does an engineering train go in as a PMD or as shunting? can several machines be on the closed line at once?
  person-directing-the-moves:
    cs: kdo je OZOV a co má na starosti? kde zjistím, kdo výluce velí? může OZOV zároveň řídit sled? kdo ručí za to, že výluka skončí včas? jakou zkoušku potřebuju na řízení sledu? kdo organizuje ježdění strojů ve výluce?
    en: who is in charge of a possession? can the OZOV also direct the work trains? who is to blame if works finish late? what qualification do I need to direct moves in a closure?
  orders-for-a-closed-track:
    cs: jaký papír dostanu pro jízdu do výluky? co znamená P1 a P2 v rozkaze? jak daleko od sebe musí zůstat stroje jedoucí ve výluce proti sobě? kdo vypisuje rozkazy pracovním vlakům? komu se odevzdá originál rozkazu na vyloučenou kolej? co když řídící sledu nemůže rozkaz napsat sám? co znamená zr u podpisu?
    en: what paperwork does a work train get for a possession? what gap must be left between machines heading towards each other? who writes out orders for engineering trains? what does zr by the signature mean?
  leave-to-enter-a-closed-track:
    cs: kdo mi dovolí vjet se strojem do výluky? kdo ručí za práci na vyloučené koleji? píšu jízdy pracovních vlaků ve výluce do deníku? kam až můžu po vyloučené koleji dojet? smím ve výluce za červený terč nebo za vjezd?
    en: who tells me I can drive into the possession? do I log work train movements on a closed line? how far can I go along a closed track?
  leaving-a-closed-track:
    cs: chci vyjet z výluky zpátky do stanice, koho se ptám? můžu z vyloučené koleje vyjet na ruční návěst výhybkáře? kdo dá strojům pokyn k odjezdu z výluky? kdo hlídá, že na vyloučené koleji nic nezůstalo, a komu to hlásí?
    en: who lets me out of the possession onto a live track? is a hand signal from the pointsman enough to leave a closed track? who makes sure all machines are off the closed line?
  single-and-joined-work-trains:
    cs: platí stejný postup, když do výluky jede jen jeden stroj? můžu pracovní stroje cestou do výluky spřáhnout? smějí se pracovní vlaky vracet z výluky svěšené? na čem závisí, jestli lze pracovní díly spojit?
    en: do the closure rules apply with only one machine? can work trains travel to the site coupled together? may machines come back from a possession as one unit?
  what-a-power-closure-is:
    cs: co je napěťová výluka? jak projede elektrika místem, kde není proud? kdo všechno musí dostat rozkaz na stahovačku? můžu pustit elektrickou mašinu k vypnuté troleji bez rozkazu? co napsat do rozkazu o stažení pantografu? kdo staví návěsti pro stažení sběrače a co když tam ještě nejsou?
    en: how does an electric train get through with the power off? which drivers need an order to drop the pan? what does the lower pantograph order say? what if the pantograph boards are not up yet?
  pushing-out-of-a-dead-track:
    cs: jak dostanu elektriku z koleje, kde není proud? může dieselka vytlačit vlak pod napětí? musí být mašina při vysunutí vlaku přivěšená? kolik vzduchu musím mít v jímce, aby mě vytlačili bez svěšení? kdy se smím rozjet po odpojení vysunovací lokomotivy?
    en: how do I get an electric train back under live wire? does the loco shoving us out need to be coupled? when can I go after the pushing diesel is uncoupled?
  beginning-a-power-closure:
    cs: kdo musí odsouhlasit vypnutí troleje? jak ohlásím začátek napěťové výluky? co zkontrolovat, než se vypne proud nad kolejí? kdy můžu po napěťové výluce zvednout pantograf? na čí povel se přepínají odpojovače? kdo řekne, že se smí na troleji pracovat a že výluka může skončit? s kým domluvit prodloužení napěťové výluky?
    en: who must agree before the overhead is switched off? what do I check and announce before an isolation? when can I raise the pan again? who allows work on the wires to start?
  contact-line-failure:
    cs: vypadl proud v troleji, komu volám? co dělá výpravčí, když je stržené vedení? smí mašina se zvednutým pantografem na kolej, kde není proud? elektrika zůstala stát bez napětí, jak ji dostat pryč? kde najdu, jak jezdit při poruše troleje?
    en: who do I ring when the overhead loses power? can I enter a dead track with the pan raised? how is an electric train rescued after a power cut?
