kind: asked
version: 1
cards:
  abbreviations-of-operation:
    cs: co znamená PMD? co je PN? co je zkratka RPN? co se myslí zkratkou SHV? jak se rozepíše ŽST?
    en: what does PMD stand for? what do PN and RPN mean? what is SHV short for? what does ŽST mean?
  abbreviations-of-crossings:
    cs: co znamená PZZ? co je zkratka PZS? jak se rozepíše PZM? jaký je rozdíl mezi PZS a PZM?
    en: what does PZZ stand for? what is PZS short for? how do PZS and PZM differ?
  abbreviations-of-documents:
    cs: co znamená ZDD? co je GVD? co je zkratka TTP? jaký je rozdíl mezi SJŘ a SŘ? jak se rozepíše TPÚ? co znamenají ND, DŘD a TNP?
    en: what does ZDD stand for? what are GVD, SJŘ and SŘ? what do TTP and TPÚ mean? what are ND, DŘD and TNP short for?
  abbreviations-of-closures:
    cs: co znamená ROV? kdo je OZOV? co je zkratka VR? jaký je rozdíl mezi ROV a SROV? jak se rozepíše ROVZZ?
    en: what do ROV and SROV stand for? who is the OZOV? what does VR mean? what is ROVZZ short for?
  abbreviations-of-bodies:
    cs: co znamená OPŘ a DOP? co je SDC a DDC? co je zkratka DKV, OOR nebo STP? co je URMIZA? kdo je HZS a PČR? jak se rozepíše ČD a GŘ? co znamenají OS, OJ a VJ?
    en: what do OPŘ, DOP and GŘ stand for? what are SDC, DDC and DKV? what is URMIZA? what do HZS and PČR mean?
