kind: asked
version: 1
cards:
  keeping-the-register:
    cs: kdo píše dopravní deník? kdy mám vlak zapsat do deníku, hned nebo potom? může být dopravní deník na volných listech? co vyplnit na první stranu, když zakládám nový deník? může část zápisů místo výpravčího psát někdo jiný?
    en: who writes up the train register? can I fill in the register later? what goes on the cover of a new register? can someone else log part of the data?
  columns-of-the-register:
    cs: do které kolonky deníku napíšu kolej a hlášení cesty? píše se příjezd na horní, nebo dolní řádek? jakou barvou orámuju mimořádný vlak nebo jízdu po nesprávné? jak zapíšu do deníku vlak, který jen projel? kam do deníku poznamenám zpoždění, počasí nebo přivolávačku? můžu si čísla vlaků do deníku předepsat? jak zapsat vlak, který se vrátí z trati?
    en: which register column takes the track, delays or weather? how do I log a train that does not stop? what colour do I box an extra or wrong-line train in? how do I log a train that comes back from the line?
  handover-in-the-register:
    cs: jak zapíšu do deníku předání směny? jakou barvou psát do deníku datum? komu se mám ohlásit, když přijdu do služby? čí jména si na začátku směny zapíšu? platí hlášení, když se volající nepředstaví nebo řekne jiné jméno? co potřebuju, abych mohl vést elektronický dopravní deník?
    en: how do I write a shift change and the date in the register? who do I give my name to when I start my shift? does a message count if the caller gives no name or a different one? what do I need to keep an electronic register?
  extent-of-a-route:
    cs: co se myslí vlakovou cestou? odkud kam sahá vlaková cesta projíždějícího vlaku? kde začíná odjezdová cesta? kam až vede vjezdová cesta, když na koleji není odjezdové návěstidlo? jak daleko za návěstí Konec vlakové cesty můžou stát vozy? co když vagony stojí moc blízko za koncem vlakové cesty?
    en: from where to where does a train route run? where does an arrival route finish? where does a departure route start? how close behind the End of route sign can wagons be parked?
  is-the-route-clear:
    cs: jak poznám, že je kolej pro vlak volná? musím se jít na kolej podívat, nebo stačí zabezpečovačka? kdo kontroluje kterou část vlakové cesty? můžu při zjišťování volnosti věřit kontrolkám na pultu? musím před odjezdem zkontrolovat kolej před lokomotivou? jak ověřím volnost záhlaví, když na něj nevidím?
    en: how do I know the track is empty for a train? must I go and look or can I trust the panel? who checks which part of the route? what if I cannot see the station throat?
  checking-the-points:
    cs: kdy musím zkontrolovat, jak leží výhybky? co s výhybkami, když nejde udělat závěr nebo chybí plomba? co když pult neukazuje polohu výhybky? jak se přezkušují výměny? kontrolují se i odvraty a výkolejky? co si výhybkář po přezkoušení výhybek zapíše?
    en: when must I verify which way the switches lie? what if the panel shows no point position or a seal is broken? how are points tested before a train? what does the switchman write down after checking points?
  unlocked-points-and-release:
    cs: může jet vlak přes výhybku, která nejde zamknout? co prohlédnout na nezajištěné výměně? kdy musí u výhybky někdo stát a hlídat ji? musím zamykat výhybku pojížděnou po hrotu? jak zajistit pohyblivou srdcovku? kdy můžu po vlaku rozebrat cestu a přehodit výhybky?
    en: can a train run over a switch that will not lock? when must someone stand guard at the points? do trailing points need clamping? when can I throw the points again after a train?
  ordering-a-route:
    cs: co musím udělat, než nařídím stavět cestu? co všechno udělá výhybkář, když dostane příkaz postavit cestu? můžu stavět cestu, když ještě nemám odhlášku? kdo příkaz k přípravě cesty zopakuje? můžu pustit vlak, když mi jedno stavědlo ještě nenahlásilo cestu? co když číselník ukazuje jinou kolej, než řekl výpravčí? stavím při průjezdu dřív odjezd, nebo vjezd?
    en: what are the steps of setting up a route for a train? can I set the road before the train is accepted? who reads back the route order and what if the indicator shows another track? which signal do I clear first for a non-stop train?
  words-of-a-route-order:
    cs: jak řeknu signalistovi, ať postaví vjezd? jakými slovy nařídím průjezd nebo odjezd? co dodám k příkazu, když vlak pojede po nesprávné nebo s postrkem? kdy musím v příkazu k cestě jmenovat sousední stanici? můžu při nařizování cesty hlásit i něco dalšího? kdy nemusím kvůli odjezdové cestě volat na stavědlo?
    en: what do I say to the signalman to get a road set? how do I phrase a route order for a through train? what do I add to the route order for wrong line or a banker? when can I order a departure route without phoning?
  route-reports-by-phone:
    cs: jak se hlásí postavená cesta, když zařízení normálně funguje? co dělat, když stavědlo nemůže potvrdit cestu přístrojem? jakou větou přejdu na hlášení cesty telefonem? můžu zavést telefonické hlášení jen pro jedno zhlaví? jak telefonické hlášení cesty ukončím? kdo a jakou barvou zapíše zavedení telefonického hlášení?
    en: what if the box cannot confirm the route on the instrument? what do I say to start or stop reporting routes by phone? can phone route reports cover just one box? how is the switch to phone reports logged?
  words-of-a-route-report:
    cs: jak nahlásím výpravčímu, že mám cestu hotovou? kdy říkám jen volno? kdy říkám jen postaveno? musím cestu hlásit telefonem, když to chce návěstní mistr nebo je porucha? musí hlášení postaveno a volno poslouchat všechna stanoviště? co hlásí výhybkář, který nemá svůj obvod?
    en: how do I tell the dispatcher my route is ready? when do I say only clear or only set? must all boxes be on the line for the route report? what does a switchman without his own area report?
  who-reports-and-watches:
    cs: může za mě cestu nahlásit kolega? smí hlášení o cestě převzít operátorka místo výpravčího? můžu ohlásit cestu vysílačkou nebo ústně? kdy chystá cestu ten, kdo ji hlásí písemně? musím postavenou cestu hlídat, dokud vlak nepřijede?
    en: can a colleague report the route for me? may anyone but the dispatcher take a route report? can I report the route by walkie-talkie? must I keep an eye on the route once it is set?
  recording-a-route:
    cs: co si zapíšu, když mi nahlásí postavenou cestu? musím psát čas, když cestu potvrdili přístrojem? kdy se hlášení o cestě podepisuje? co si píše signalista do zápisníku volnosti? jak opravím zápis, když se cesta zruší nebo změní?
    en: what do I write down when a route is reported? does a route report need a signature? what does the signalman log for each route? how do I cross out a cancelled route?
