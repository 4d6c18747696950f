kind: asked
version: 1
cards:
  reporting-wagons-for-collection:
    cs: mám ve stanici vagony k odvezení, komu to nahlásit? jaké údaje hlásím o připravené zátěži? kdo vybere vlak, který vozy odveze? berou se dřív vozy z nácestných stanic, nebo z dispoziční? podle kterého předpisu se dispečersky řídí provoz?
    en: I have wagons ready to be picked up, who do I tell? what details do I give about waiting wagons? who chooses the train that takes them?
  goods-departure-report:
    cs: co se hlásí stanicím, když odjede náklaďák? kdo mi řekne, jak dlouhý a těžký nákladní vlak ke mně jede? co se navíc hlásí u manipuláku? hlásí se jinak seřazená souprava osobního vlaku? co se o odjezdu posílá sousední dispoziční stanici?
    en: what are stations told when a freight train sets off? who tells me how long and heavy an approaching freight is? is a changed passenger consist reported?
  train-analysis:
    cs: co je rozbor vlaku a co obsahuje? kam se rozbor vlaku píše? kdy a komu mám rozbor poslat? na které zásilky si dát v rozboru pozor?
    en: what is in a train analysis? where is the analysis written? when and to whom do I send the breakdown of the consist?
  introducing-and-cancelling-trains:
    cs: kdo může zrušit vlak nebo zavést vlak navíc? kdo odřekne vlak, když se nedovolám dispečerovi? musí se zavádět i pravidelný vlak? jaký rozkaz dostane vlak jedoucí v lomené trase? zastavuje vlak tam, kde se trasa láme? kolik smí jet samotná mašina v trase jiného vlaku?
    en: who can cancel a train or put on an extra one? who does it when the controller is unreachable? what is needed when a train switches paths midway? how fast may a lone loco go in another train's slot?
  announcing-traffic-to-stations:
    cs: od koho se ve stanici dozvím, které vlaky dnes pojedou? můžu pustit vlak, který nikdo neohlásil? co se musí potvrdit, než se zavede zvláštní vlak? jak dám signalistům a posunu vědět o změnách v dopravě? smí se ohlášení dopravy spojit s jinou zprávou?
    en: who tells my station which trains run today? can a train run that nobody announced? what must be confirmed before a special runs? how do station staff hear about traffic changes?
  announcing-traffic-to-line-posts:
    cs: kdo řekne závorářům a hradlářům, které vlaky pojedou navíc a které nepojedou? v jakém pořadí hlásím na trať zavedené a odřeknuté vlaky? kdo ohlášení dopravy opakuje a jak ho ukončím? závorář nebyl při hlášení dopravy u telefonu, kdy mu to říct? co když se stanovišti nedá doprava ohlásit vůbec?
    en: who tells crossing keepers about extra and cancelled trains? in what order do I read out the changes and how do I sign off? what if a post missed the traffic announcement?
  traffic-information-for-track-staff:
    cs: musím traťovákům sám hlásit, co pojede? jak se parta pracující na trati dozví o vlacích? pochůzkář se ptá, jestli něco jede, musím mu odpovědět? mají stanoviště na trati jízdní řády zvláštních vlaků?
    en: do I have to tell track workers about trains unasked? a track walker asks what is coming, must I answer? do line posts have timings for specials?
  priority-among-equal-trains:
    cs: mám dva stejně důležité vlaky, který pustím první? jde dřív zpožděný nebo rychlejší vlak stejného druhu? má přednost náklad s dobytkem? pouští se dřív vlak se zbožím, které se kazí?
    en: two trains have the same rank, which one goes first? does the later or faster of two equal trains win? does freight with animals or fresh food get precedence?
