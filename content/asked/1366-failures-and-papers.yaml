kind: asked
version: 1
cards:
  brake-or-vigilance-failure:
    cs: vlak mi nebrzdí, co mám dělat? nejde živák, můžu jet dál a kolik? co udělá výpravčí, když fíra hlásí rozbitý živák? co když při poruše bdělosti není nikdo druhý na stanoviště? co musím ukázat člověku, který se mnou jede kvůli živáku? na jak dlouho platí poučení druhé osoby v kabině?
    en: my train brakes are not working, what do I do? how fast can I go with a broken deadman? do I need a second person when the vigilance device fails? what must I show the second person in the cab?
  propelled-train:
    cs: kdo musí být vpředu, když mašina vlak tlačí? co hlásí člověk na čele sunutého vlaku fírovi? u sunutého vlaku ztichla vysílačka, co teď? smím poslat sunutý vlak, když se nedovolám sousedovi? kdo povolí mimořádné sunutí vlaku?
    en: who rides at the front of a pushed train? what if the radio goes quiet on a propelled train? can I send a propelled train with the phones down? who arranges unplanned propelling?
  station-work-procedures:
    cs: kde najdu technologické postupy stanice? musí vlaková četa znát technologii stanice? kde je napsáno, kdo převezme papíry od vlaku bez obsluhy? kdo dělá ve výchozí a konečné stanici práci za chybějící obsluhu vlaku?
    en: where do I find a station's work procedures? must train crews know the station procedures? what says who handles the papers of an unstaffed train?
  train-papers:
    cs: jaké papíry musí mít vlak s sebou? komu dám brzděnku a soupis vozů? co dostane fíra na přípřeži nebo postrku z dokumentace? kdy se píše nová zpráva o vlaku? může jedna zpráva o vlaku platit pro víc vlaků? potřebuje osobák výkaz vozidel? komu hlásím chybu ve vlakové dokumentaci, která nejde opravit?
    en: what paperwork does a train carry? which driver gets the documents? when must the train report be rewritten? does a passenger train need a vehicle list?
  light-engine-sheet:
    cs: k čemu je vlakopis? kdy musím samotné mašině napsat vlakopis? můžu místo vlakopisu dát rozkaz? kdo vlakopis vypisuje a nosí fírovi? co s vlakopisem, když mě střídají?
    en: when does a loco running alone need a sheet? who writes the light-engine sheet? can a written order replace the light-engine sheet? what do I do with the sheet when relieved?
  light-engine-timetables:
    cs: staví lokomotivní vlak v každé stanici, nebo projíždí? mají všechny Lv jedním směrem stejná opatření? kde zastavuje samotná mašina jedoucí podle tabulky 5? platí pravidla jízdních řádů Lv i na D3? smí jiný vlak jet v trase zkušební jízdy nad 80?
    en: does a light loco stop at every station? where do light engines stop under table 5? can another train use a fast test run's path?
  service-train:
    cs: k čemu je služební vlak? jak dlouho dopředu se objednává služební vlak? u koho si služební vlak objednám a stačí zavolat? co napsat do objednávky služebního vlaku? kdo ručí za složení služebního vlaku a kdo za jízdu včas?
    en: how do I book a service train? how much notice does a departmental train need? what goes in a service train request? who is responsible for a service train's make-up?
  urgent-relief-train:
    cs: kdy se posílá nutný pomocný vlak? kdo rozhodne o pomoci pro vlak, co zůstal viset na trati? má pomocný vlak přednost i před rychlíkem? můžu na pomoc sebrat mašinu jinému vlaku? kdo sežene nehodový jeřáb a techniku? jede pomocná mašina na trať jako vlak, nebo jako PMD?
    en: who sends help to a stranded train? does a rescue train go before an express? can I take a loco off another train for a rescue? how does a relief train run out onto the line?
  crew-member-incapacitated:
    cs: fírovi se udělalo špatně, co teď? kdo volá výpravčímu, když strojvedoucí zkolabuje? co udělá výpravčí, když vlak stojí na trati a nikdo se z něj neozývá? může osobák pokračovat, když průvodčí onemocní?
    en: the driver has collapsed, what happens now? what if nobody on a stopped train calls in? can a passenger train go on if the conductor is sick?
