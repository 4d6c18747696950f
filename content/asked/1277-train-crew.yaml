kind: asked
version: 1
cards:
  riding-in-the-cab:
    cs: koho můžu vzít na mašinu? kolik lidí smí být na stanovišti? může se výpravčí svézt u fíry? po kom mám chtít průkaz ke vstupu do kabiny? smí se na stanovišti kouřit? co potřebuju, abych směl řídit lokomotivu?
    en: who can I take in the cab? how many people can ride with the driver? who must show a cab pass? can cab visitors smoke?
  driver-only-trains:
    cs: může osobák jet bez průvodčího? co musí mít souprava, aby s ní jel jen fíra? kdo jede s nákladním vlakem? kde je dané, kolik lidí má vlak doprovázet? smí se někdo svézt v nákladním vlaku?
    en: can a passenger train run without a conductor? what equipment does one-person operation need? who sets how a train is staffed? can anyone ride on a freight?
  preparing-a-train:
    cs: kdo chystá vlak před odjezdem? co všechno patří k přípravě vlaku? kdo udělá brzdu a dá koncovky, když ve stanici nikdo není? musí vlak připravit sám fíra? odkud beru údaje do záznamu o výkonech?
    en: who gets a train ready to go? what does train preparation include? must the driver prepare the train if there is no staff? where do the engine log figures come from?
  head-of-the-train-crew:
    cs: co dělá vlakvedoucí před odjezdem? komu hlásím, že je četa připravená? kdo kontroluje, že jsou všichni průvodčí na místě a schopní služby? kdo přidělí průvodčím vagony? které rozkazy dostává vlakvedoucí a které jen fíra?
    en: what does the chief conductor do before leaving? who is told that the crew is ready? who assigns coaches to conductors? which written orders go to the guard?
  crew-at-departure:
    cs: kdy nejpozději musí průvodčí zavřít dveře? můžu dát souhlas k odjezdu z okna? odkud dává průvodčí souhlas v oblouku? jak dlouho má fíra počkat po souhlasu na zastávce v zatáčce? na co se strojvedoucí dívá při odjezdu? s jakou návěstí počítám, když na odjezd nevidím?
    en: by when must the conductor have the doors shut? can the guard give the right away from a window? how long do I wait at a halt on a curve? what aspect do I assume if I cannot see the exit signal?
  driver-sent-the-wrong-way:
    cs: postavili mi to na jinou trať, co mám dělat? jedu na nesprávnou kolej a nemám rozkaz, mám zastavit? komu hlásím, že mě poslali špatným směrem? co když PMD jede jinam, než má napsáno?
    en: I am being routed the wrong way, what do I do? I am heading onto the wrong line with no order, do I stop? what if a PMD goes somewhere its order does not say?
  driver-on-the-run:
    cs: za co fíra odpovídá během jízdy? komu volám, když se mi na trati stane mimořádnost? nestíhám jízdní dobu, musím to někomu říct? mám se za jízdy ohlížet po vlaku a co hlídat?
    en: what is the driver responsible for en route? who do I call after an incident on the line? I am running slow, must I tell anyone? what do I look for along my train?
  driver-sees-danger:
    cs: co udělá fíra, když před sebou vidí nebezpečí? na vedlejší koleji leží strom, co mám jako strojvedoucí dělat? kdy rozsvítím na čele červenou? vedlejší kolej je ohrožená a nedovolám se výpravčímu, co teď? stojím před krytým nesjízdným místem, s kým domluvím další jízdu?
    en: I see something blocking the other track, what do I do? when do I show a red light at the front? what if I cannot reach the dispatcher about the danger? how do I go on after stopping at a protected obstruction?
  no-setting-back-after-a-signal:
    cs: projel jsem červenou, můžu couvnout? kdo dovolí vrátit se před návěstidlo? přejel jsem Stůj o pár metrů, smím sám zacouvat? může couvnutí po projetí povolit hláskař?
    en: I ran past a red, can I back up? who authorises reversing after a SPAD? can a block keeper let me set back behind his signal?
  tail-clear-of-the-fouling-point:
    cs: kdo hlídá, aby zadek vlaku necouvl přes námezník? jak daleko od námezníku musí být poslední vagon, aby se dalo jet vedle? konec vlaku stojí moc blízko námezníku, co s tím? kdy se kvůli námezníku utahuje ruční brzda na posledním voze?
    en: who watches that the rear does not roll back foul? how far from the fouling point must the last wagon be? what if the tail stands too close to the points?
  request-stop:
    cs: co znamená křížek u zastávky v jízdním řádu? kdy můžu zastávku na znamení projet? pro které vlaky platí zastavení na znamení? nejde tlačítko na zastavení, musím stavět všude? stavím na znamení i v mlze? jak mám k zastávce na znamení přijíždět?
    en: what does X by a stop in the timetable mean? when can I skip a request stop? what if the stop button is broken or it is foggy? which trains can use request stops?
