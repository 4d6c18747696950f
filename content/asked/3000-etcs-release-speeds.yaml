kind: asked
version: 1
cards:
  what-a-release-speed-is:
    cs: k čemu je uvolňovací rychlost? co znamená zkratka EoA? jak rychle se pod ETCS obvykle dojíždí k návěstidlu? můžu s uvolňovací rychlostí projet červenou? co udělá ETCS, když přejedu konec oprávnění? na co je ochranná dráha?
    en: what is a release speed for and how fast is it? what does EoA stand for? what happens if I run past the end of authority? what is the protective length for?
  ztp8-entry-signals:
    cs: má vjezd nebo oddílové návěstidlo podle ZTP 8 uvolňovací rychlost? co když je peron těsně před vjezdovým návěstidlem? proč mě ETCS nepustí až k návěstidlu? jak daleko před návěstidlem vlak zůstane stát s nulovou uvolňovací rychlostí?
    en: do home signals get a release speed under ZTP 8? why will ETCS not let me pull right up to the signal? how far back does a train stop with zero release speed?
  ztp8-fast-routes:
    cs: kdy podle ZTP 8 není potřeba ochranná dráha? od jaké rychlosti se musí sousední cesta chránit před projetím EoA? kolik metrů musí být za návěstidlem podle ZTP 8? co dělat, když se ochranná dráha nevejde? jak daleko za EoA má být odvratná výhybka a šturc?
    en: when does ZTP 8 need no overlap? how long is the overlap next to a fast route? what are the options if the overlap does not fit? how far past the EoA must trap points be?
  ztp8-other-hazards:
    cs: jak daleko za návěstidlem smí být podle ZTP 8 výkolejka? jaká je uvolňovací rychlost, když je hned za návěstidlem přejezd nebo přechod pro cestující? jak rychle se pod ETCS dojíždí ke šturcu na kusé koleji? co se změní s dynamickým zarážedlem?
    en: how close to the signal can a derailer be under ZTP 8? what is the release speed with a level crossing just past the signal? how fast can I approach the buffers under ETCS?
  ztp8-gradient-and-set-back:
    cs: o kolik se prodlouží ochranná dráha z kopce? násobí se kvůli klesání i vzdálenost k odvratu? můžu posunout EoA před návěstidlo, když je málo místa? co chce ZTP 8, když na jednu kolej vjíždějí dva vlaky proti sobě? kde má končit úsek počítače náprav na dlouhé koleji?
    en: how much longer is the overlap downhill? can the EoA be moved ahead of the signal when space is short? what does ZTP 8 require for two trains entering one track from both ends? where does train detection end on a long track?
  interim-release-speeds:
    cs: kdy je podle prozatímních pravidel u odjezdu dvacítka a kdy desítka? kolik metrů za odjezdem stačí prozatímně před šturcem nebo rychlou cestou? co říkají prozatímní požadavky na přejezd nebo výkolejku hned za odjezdem? kdy se posouvá EoA kvůli návěstidlu pro opačný směr? proč hodně dlouhá kolej nemá uvolňovací rychlost?
    en: is it 20 or 10 at a starting signal under the interim rules? what do the temporary rules say about a crossing or derailer just past the exit? when is the EoA moved for a signal facing the other way? why does a very long track have no release speed?
  interim-running-conditions:
    cs: kdy je podle prozatímních pravidel uvolňovací rychlost i u vjezdu? v jakém módu musím jet, abych dostal uvolňovací rychlost? proč mi po zastavení zmizela uvolňovací rychlost? přijdu o uvolňovací rychlost, když něco stojí v ochranné dráze?
    en: when do the interim rules give a release speed at a home signal? which ETCS mode do I need for a release speed? why did my release speed disappear after I stopped? do I lose it if something stands in the overlap?
  mp1-release-speeds:
    cs: kolik metrů za návěstidlem chce MP1 pro dvacítku? liší se ochranná dráha na novostavbě a ve staré stanici? kdy vychází uvolňovací rychlost 15 km/h? co znamená VCP? odkud se vzala pravidla MP1?
    en: how much overlap does MP1 want for 20 or 15 km/h? is the overlap different for new builds and old stations? what does VCP mean? where do the MP1 rules come from?
