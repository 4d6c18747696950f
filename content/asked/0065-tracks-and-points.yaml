kind: asked
version: 1
cards:
  clearances-beside-the-track:
    cs: jak daleko od koleje můžu složit materiál? kolik místa musí zůstat vedle koleje na chození a do jaké výšky? kdy stačí od osy koleje dva a půl metru? jak blízko ke kolejnici smí být kupa písku nebo uhlí? jak vysoko může být nasypaný štěrk mezi kolejnicemi? co dělat, když něco zasahuje do profilu?
    en: how far from the track can I leave materials? how close to the rail can a pile of sand be? how high can gravel be between the rails? what if something sticks out into the loading gauge?
  parts-of-a-station:
    cs: jaký je rozdíl mezi zhlavím a záhlavím? jak se říká kusu koleje mezi vjezdem a první výhybkou? jak se dělí koleje na nádraží? po kterých kolejích ve stanici jezdí vlaky? která kolej je hlavní? k čemu je odvrat a záchytná kolej?
    en: what is the difference between zhlaví and záhlaví? what types of track does a station have? which tracks can trains use and which is the main one? what are trap tracks and catch sidings for?
  numbering-tracks:
    cs: jak se číslují koleje na nádraží? na které straně jsou liché a na které sudé koleje? odkud se bere, co je vlevo a vpravo? která kolej je na dvojkolejce první a která je nultá? co znamená kolej s číslem přes devadesát? je kolej 3a jiná kolej než 3? co je kolejová spojka?
    en: how do tracks get their numbers? which side are the odd and even tracks on? which is track 1 on double track? is track 3a separate from track 3?
  throwing-points:
    cs: jaký je rozdíl mezi výhybkou a výměnou? kde výhybka začíná a končí? k čemu je odvratná výhybka? můžu přehodit výhybku pod vagonem nebo těsně před mašinou? smím výhybku rozříznout? platí zákaz přehazování před vozy i na svážném pahrbku?
    en: can I change a switch with a wagon on it or about to reach it? may I trail through points set against me? where does a turnout begin and end? what are flank points for?
  numbering-and-working-points:
    cs: od kterého konce stanice se počítají výhybky? kdo může za špatně postavenou výhybku? můžu přehodit výhybku pro vlak bez pokynu výpravčího? koho výhybkář poslouchá při posunu? kdo říká, jak stavět výhybky na vyloučenou kolej?
    en: which end are switches numbered from? who is to blame for wrongly set points? who can tell me to change the points for a train or a shunt?
  main-keys-of-points:
    cs: kolik klíčů je od výměnového zámku? u koho je klíč, když je výhybka zamknutá pro vlak? kdo má klíče od výhybek, které se neodemykají? kam se ukládají klíče od výměn? musím se podepsat, když si beru klíč od výhybky na trati?
    en: who keeps the key while a switch is locked for a train? where are point keys stored? who has the keys to points that stay locked? do I sign for a key to points out on the line?
  spare-and-lost-keys:
    cs: co dělat, když jsem ztratil klíč od výhybky? kde najdu rezervní klíč od výměny a kdo ho pečetí? kdo mi dá náhradní klíč, když se hlavní zlomil? co udělat po rozpečetění náhradního klíče? můžou jezdit vlaky přes výhybku, od které se ztratil klíč? musí se po ztrátě klíče vyměnit zámek?
    en: what if I lose or break a point key? where is the backup key and who gives it out? what do I do after breaking the seal on a spare key? can trains run over points whose key is missing?
  care-of-points:
    cs: kdo má mazat a uklízet výhybky? na co se dívat při kontrole výměny? jak poznám, že je výhybka v pořádku? co si má výhybkář překontrolovat, než vezme směnu?
    en: who greases the switches? what do I look for when inspecting points? what does a switchman check before his shift?
  defective-points:
    cs: komu nahlásím rozbitou výhybku? může se jezdit přes poškozenou výměnu? co dělat, když najdu na výhybce nebezpečnou závadu? kam se napíše, že je výhybka opravená?
    en: who do I tell about a broken switch? can trains go over damaged points? where is a point repair logged?
  derailers:
    cs: k čemu je výkolejka? co znamená zkratka Vk? podle čeho se výkolejka obsluhuje a zamyká? co když je výkolejka rozbitá? jak poznám, v jaké poloze výkolejka je?
    en: what is a derailer for? what does Vk stand for? which rules cover a broken derailer or its keys? how can I see if a derailer is on or off?
  marking-boxes-and-keys:
    cs: jaký je rozdíl mezi St 1 a St I? co znamená Zv na budce? odkud se počítají stavědla? jak se značí závorářské stanoviště na trati? co znamená V nebo P na štítku klíče? kolik klíčů má přenosný zámek nebo podložka?
    en: what do St and Zv mean on a cabin? why do some boxes have Roman numerals? what does V or P on a key tag mean?
  duties-of-line-posts:
    cs: kdo všechno slouží na traťových stanovištích? komu se hlásí závorář nebo hláskař, když přijde do práce? musí se závorář odhlásit, když jde domů? co má dělat stanoviště na trati, když vidí, že něco hrozí?
    en: what counts as a line post? who does a crossing keeper ring at the start and end of a shift? what does a lineside post do on seeing danger?
  line-watchmen:
    cs: čím se zřizuje stanoviště strážníka trati? musím dávat vlakům rozkaz, že je na trati strážník? odkdy dokdy stanoviště strážníka trati funguje? co řeknu strážníkovi trati, když se mi ohlásí? komu dám vědět, že strážník trati nastoupil?
    en: how is a line watchman's post created? do drivers need an order about a watchman? when does a watchman's post start and stop? what do I tell a watchman who signs on?
  duties-of-keepers:
    cs: co má na starosti závorář? co dělá hláskař, když má jet vlak? co když se rozbijí závory a odjezd vlaku už jsem potvrdil? může hradlař pustit vlak dál, když si není jistý, že je volno?
    en: what is a crossing keeper's job? what if the barriers break when the train is already coming? can a block keeper let a train on if unsure the section is empty?
  railway-time:
    cs: jaký čas se na dráze používá? podle kterých hodin se mám řídit? jak často se nařizují hodiny v dopravní kanceláři? co dělat, když se v dopravně zastaví hodiny? čím se vyřizují služební hovory?
    en: what time zone does the railway use? which clock do I go by and how often is it checked? what if the station clock stops?
  changes-to-the-line-tables:
    cs: jak dlouho dopředu musí vyjít změna tabulek traťových poměrů? kdy se má fíra dozvědět o změně v TTP? co když TTP nesedí s tím, co je na trati? jak dlouho se píšou rozkazy kvůli změně TTP? kdo řekne, jak jezdit, když se poměry na trati nečekaně změní?
    en: how much notice is needed for a TTP change? what if the line tables do not match the real track? how long do I keep issuing orders about a TTP change? who decides how to run after an unexpected change?
