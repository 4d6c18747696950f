kind: asked
version: 1
cards:
  before-a-train-comes:
    cs: co mám nachystat, než přijede vlak? kdo se stará, aby lidi věděli o zpoždění a přípojích? kde se četa dozví, že u nás bude hodně posunovat? co dělat, když čekám, že se vlak ve stanici zdrží? musím popohnat nastupování a nakládání?
    en: what do I get ready before the train arrives? who makes sure passengers hear about late running? when is the crew warned of a lot of shunting? what if I expect the train to be held up?
  ways-of-securing-a-run:
    cs: čím se dá zabezpečit jízda mezi stanicemi? jaké máme druhy traťového zabezpečení? podle čeho se jezdí k sousedovi, když není autoblok? jak je jízda zajištěná, když se nejde domluvit? čím se řídí zabezpečení jízd na odbočce?
    en: how are trains kept apart between stations? what kinds of block are there? which rules govern runs at a junction?
  what-an-announcement-does:
    cs: kolik minut dopředu dávám předvídák? komu všemu volám, že pojede vlak? můžu dát předvídaný odjezd, když ještě nemám odhlášku? smím hlásit předvídák, než dojede protivlak? co udělá závorář, když dostane předvídaný odjezd? k čemu je předvídák strážníkovi trati?
    en: how early do I announce a train? who do I ring before a train leaves? can I announce before the previous train is cleared? what does a crossing keeper do on hearing the announcement?
  announced-time-binds:
    cs: můžu pustit vlak dřív, než jsem nahlásil? o kolik dřív smí vlak projet, když jsou na trati ruční závory? jak odhadnu předvídák u zpožděného vlaku? smí předvídaný odjezd dávat operátorka místo výpravčího? co udělá operátor, když mu někdo předvídák nepotvrdí? musím před potvrzením předvídáku říct svým lidem u přejezdu?
    en: can I send a train earlier than I announced? how early may a train pass with manual barriers ahead? may the operator announce for me? must I tell my crossing staff before confirming?
  announcement-wording-and-turns:
    cs: co přesně říkám, když dávám předvídák? jak ohlásím předvídaný průjezd? co dodám do předvídáku při postrku nebo jiné koleji? kdo předvídaný odjezd opakuje? v jakém pořadí potvrzují závoráři a soused? můžu nabízet, když se jedno stanoviště neozve?
    en: what exactly do I say to announce a train? who reads the announcement back? in what order do the posts acknowledge? can I still offer if one post is silent?
  when-nobody-confirms:
    cs: nemůžu se dovolat závoráři, jaký rozkaz dám fírovi? co když předvídák nepotvrdí strážník trati? musím něco dělat, když se neozve strážník oddílu? smí odjet nezavěšený postrk, když o něm všichni nevědí? prošvihl jsem předvídák, co teď? blíží se vlak, který mi nikdo nehlásil, kam ho smím pustit? kdy můžu vypravit, když za mě předvídák hlásí soused?
    en: the crossing keeper is not picking up, which order do I write? what if the lookout misses the announcement? a train nobody told me about is coming, what now? can I dispatch while the neighbour announces for me?
  cancelling-and-actual-departure:
    cs: dal jsem předvídák a vlak nejede, co teď? jak odvolám předvídaný odjezd? chci napřed pustit jiný vlak, musím předvídák zrušit? kdo si píše čas předvídaného odjezdu? jak opravím zrušený předvídák v deníku? vlak odjel později, než jsem hlásil, mám volat sousedovi? kdy se dává skutečný odjezd?
    en: I announced a train and it is not going, what now? what do I say to call off an announcement? how do I log a cancelled announcement? when must I tell the neighbour the real departure time?
  one-dispatcher-alone:
    cs: řídím obě stanice sám, musím nabízet a odhlašovat? co si ověřím, když jsem na celý úsek jediný výpravčí? zavádí se telefonické dorozumívání, když ovládám i sousední dopravnu? jak pustím vlak na trať, kde není druhý výpravčí?
    en: I control both stations, do I need offers and clearances? what do I check as the only dispatcher on the line? is telephone block introduced when one person works both ends?
  telephone-working-basics:
    cs: jak se jezdí na telefon na jednokolejce? musím nabízet i na dvoukolejce, nebo stačí odhláška? můžu poslat vlak, který soused nepřijal? smí vlak nabídnout někdo jiný než výpravčí? jak se představím, když nabízím po náhradním telefonu? můžu k nabídce přidat další pokyn? co píšu do deníku, když soused vlak vezme nebo nevezme?
    en: which messages does telephone block need on single track? can I send a train the neighbour has not accepted? can an offer be passed through someone else? what do I log when an offer is accepted or refused?
  when-to-offer:
    cs: jak dlouho dopředu můžu vlak nabízet? smím nabídnout další vlak bez odhlášky za prvním? můžu nabízet, když proti mně ještě jede vlak? smím nabízet, dokud je na trati PMD? musím s nabídkou počkat na návrat postrku? kdy nabídnu, když předchozí vlak zajel na vlečku?
    en: how many minutes ahead do I offer a train? can I offer while the previous train is still out? must I wait for the banker or PMD before offering?
  wording-of-an-offer:
    cs: co přesně říkám sousedovi, když nabízím vlak? říkají se v nabídce půlminuty? čím začnu nabídku na trati s hláskami? jak nabízím po příjezdu protivlaku? co řeknu před nabídkou po výluce nebo po PMD? můžu při křižování spojit odhlášku s nabídkou?
    en: what do I say when I offer a train? how does an offer start on a line with block posts? what comes before the first offer after a closure? can I combine the clearance with an offer?
  accepting-and-refusing:
    cs: co odpovím sousedovi na nabídku? nemůžu vlak vzít, co mám říct? musím říkat, proč vlak nepřijmu a na jak dlouho? kdo se po odmítnutí ozve, že už to jde? nabízí se znovu, když soused čekal jen na zpravení svého závoráře?
    en: how do I answer an offer? what do I say if I cannot take the train? must I explain why I refuse? who calls back after a refusal?
  special-offers:
    cs: jak nabídnu vlak, který má vzadu nezavěšenou mašinu? co řeknu v nabídce, když se postrk vrací z trati? jak nabízím vlak, jehož část se odvěsí a vrátí? jak zní nabídka po nesprávné koleji? jak nabídnout vlak, co jede jen na trať a zpátky? opakuje se dodatek i v přijetí?
    en: how do I offer a train with a pusher? what do I add to an offer for wrong-line running? how do I offer a train that goes out and comes back? how is a detached portion mentioned in an offer?
  cancelling-an-acceptance:
    cs: soused mi vlak přijal a ten nakonec nepojede, co teď? jak vezmu zpátky nabídku a přijetí? komu hlásím, že přijetí ruším? co napíšu červeně do deníku při zrušeném přijetí? soused to nabídl špatně, můžu vlak vzít? smím vypravit, když soused přijetí popletl?
    en: the train was accepted but is not going, what do I say? how do I log a withdrawn acceptance? what if the neighbour gets the offer or acceptance words wrong?
  giving-a-clearance:
    cs: kdy můžu vlak odhlásit? co říkám při odhlášce a co soused odpoví? kdo a komu odhlašuje? musí být před odhláškou vjezd na Stůj? jak poznám, že vlak přijel celý, když nevidím koncovky? může mi celý vlak potvrdit fíra? smí jet další vlak, dokud první není odhlášený?
    en: when can I report a train clear? what do I say and hear back in a clearance? how do I know no wagons were left behind? must the home signal be back at danger before I clear?
  overdue-and-relayed-clearance:
    cs: soused dlouho neodhlašuje, jak se zeptám? co odpovím na dotaz, když vlak ke mně ještě nedojel? kterým telefonem se dává odhláška? jak odhlásím vlak, když traťový telefon nejde? jak potvrdím odhlášku po náhradní lince? může odhlášku z hlásky vyřídit soused?
    en: the clearance is late, how do I chase it? what do I answer if the train has not arrived yet? which phone do I clear trains on? can someone pass a clearance on for me?
  block-post-cut-off:
    cs: hláska se nikomu neozývá, jak budeme jezdit? jak dostane hláskař odhlášku, když mu nejde telefon? co napíšu fírovi do rozkazu pro hlásku? smí vlak od hlásky dál, když pro ni nemá zprávu? platí oddílová návěstidla, když je hláska dlouho bez telefonu? co zapíšu při zavedení a konci jízdy v mezistaničním oddílu?
    en: the block post phone is dead, how do trains run? how does a cut-off keeper learn the last train arrived? do block signals count during a long phone outage? what do I log when switching to one section?
  clearing-a-banked-train:
    cs: jak odhlásím vlak s nezavěšeným postrkem? můžu dát odhlášku, než se postrk vrátí? jak oznámím, že je postrk zpátky? kdy sundám štítek za postrk? jak se odhlašuje, když má postrk traťový klíč? dává se odhláška za postrkem, který jede zpět? platí vracejícímu se postrku oddílová návěstidla?
    en: how do I clear a train with a pusher behind? can I clear before the banker gets back? what changes if the banker carries a line key? do block signals apply to a banker coming back?
  pre-announcement-and-rings:
    cs: jak a kdy se dává předhláška? co když předhlášku nejde odzvonit? zazvonil jsem předhlášku omylem, co teď? přišla předhláška a oddíl mám obsazený, co dělat? co znamená pět zazvonění? jak se zvoní, když hrozí nebezpečí?
    en: what does one long ring mean? how do I take back a pre-announcement? a train is rung in while my section is occupied, what do I do? how do I raise the alarm on the line phone?
