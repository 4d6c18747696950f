kind: asked
version: 1
cards:
  unplanned-stop-on-the-line:
    cs: musím nečekaně zastavit mezi stanicemi, kde mám zůstat stát? můžu se po krátkém zastavení na trati sám rozjet? mám před rozjezdem na širé trati zapískat? stojím v poli a nikomu se nedovolám, co se bude dít? po jaké době začnou stojící vlak hledat?
    en: I have to stop between stations, where should I pull up? can I restart by myself after a brief stop on the line? I am standing with no radio, when will they come looking?
  waiting-at-a-signal:
    cs: stojím u vjezdu na červenou, za jak dlouho mám volat výpravčímu? jak dlouho čekat u oddílového návěstidla, než se ozvu? vjezdové návěstidlo nesvítí nebo ukazuje nesmysl, mám volat hned? kdy se ohlásit od návěstidla, když vím, že pojedu na rozkaz?
    en: how long do I wait at a red home signal before phoning? the signal is unlit or looks wrong, do I ring straight away? when do I call from a signal I am to pass on an order?
  failed-train-asks-for-help:
    cs: chcípla mi mašina na trati, komu volám? co mám nahlásit, když potřebuju odtáhnout? už jsem si zavolal pomoc a mašina zase jede, můžu pokračovat? jak jede pomocná lokomotiva pro uvázlý vlak? smějí lidi vystoupit z porouchaného vlaku na trati? co udělat ve vozech, když zůstaneme viset v tunelu?
    en: my loco died between stations, who do I call? I asked for rescue but fixed the fault, can I move? how does the rescue loco get to the train? can passengers get off a broken-down train?
  going-on-after-a-reported-stop:
    cs: nahlásil jsem, že stojím na trati, kdo mi dovolí jet dál? co musí výpravčí udělat, než nechá stojící vlak znovu rozjet? co když se výpravčí před rozjezdem vlaku z trati nedovolá závorářům? ohlásil jsem zastavení a teď nemám signál, jak mám pokračovat? můžu z trati sám couvnout zpátky?
    en: I reported being stopped, who lets me move again? I lost contact after reporting the stop, how do I continue? can I back up on the open line on my own?
  unexplained-portable-stop-signal:
    cs: v koleji je červený terč a nikde nikdo, co mám dělat? můžu jet dál, když nevím, proč je na trati přenosná stůj? kam až jedu na rozhled od červeného terče, když se nedovolám? kde mám nahlásit zapomenutý terč stůj?
    en: there is a red flag on the track and nobody around, what do I do? can I carry on past a stop board with no visible reason? where do I report it if I cannot reach anyone?
  loss-of-brake-pressure:
    cs: spadl mi tlak v potrubí a vlak sám zabrzdil, co dělat? jak mám svítit na čele, když mi na dvoukolejce ujde vzduch? fíra hlásí ztrátu vzduchu, můžu pustit vlak po vedlejší koleji? jak zastavit protijedoucí vlak, když soupravě uteče vzduch?
    en: the air dropped and the brakes came on by themselves, what do I do? which lights do I show after losing air on double track? can trains use the other line while a train has lost its air? how is an oncoming train stopped then?
  protecting-signal-at-stop:
    cs: stojím u krycího návěstidla na červené a nikdo tu není, co teď? co musím zkontrolovat, než bez spojení projedu krycí návěstidlo? jak rychle jet za krycím návěstidlem přes výhybky a přejezdy? jak se chovat u návěstidla před tunelem nebo vzdušnou izolací? jaký rozkaz psát, když je krycí návěstidlo trvale rozbité?
    en: a protecting signal is red and nobody answers, may I pass it? how fast do I go beyond a protecting signal at danger? which order is given for a protecting signal that stays broken?
  block-keeper-absent:
    cs: na hradle nikdo není a návěstidlo je na stůj, co mám dělat? kdo mi dovolí jet dál, když hláskař zmizel nebo zkolaboval? hláska je prázdná a nikam se nedovolám, můžu jet? jak jet přes přejezdy a výhybky za opuštěným hradlem?
    en: nobody is at the block post and the signal is red, what now? who can authorise me past when the signalman has collapsed? how do I take crossings and points after a deserted block post?
  stopping-in-a-station:
    cs: přejel jsem nástupiště, můžu si couvnout? smím ve stanici popotáhnout bez dovolení výpravčího? kdo ručí za to, že čelo vlaku nestojí přes námezník? kde musí četa hlásit, že vlak vjel celý? koho varovat, než s vlakem u peronu popojedu? co má fíra sledovat při vjezdu do stanice?
    en: I overshot the platform, can I back up? may I pull forward a bit without asking the dispatcher? who makes sure the front of the train is not foul? where must the crew report the train arrived complete?
  telling-the-dispatcher-at-a-stop:
    cs: musím výpravčímu říct, že se ve stanici zdržíme? má výpravčí říct četě, že v příští stanici budou stát déle? kdo se podívá na vadný vagon, když tu není vozmistr? fíra nechal vůz se závadou ve vlaku, kde se znovu zkontroluje?
    en: must I tell the dispatcher we will be standing longer? who checks a faulty wagon when there is no inspector? where is a suspect wagon rechecked if it stays in the train?
