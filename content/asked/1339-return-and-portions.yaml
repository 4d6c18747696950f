kind: asked
version: 1
cards:
  unforeseen-return:
    cs: můžu s vlakem couvnout z trati zpátky do stanice? kdo mi dovolí vrátit se, když nemůžu jet dál? odkdy se couvání bere jako návrat z trati? jedu zpátky jako vlak, nebo jako PMD? jaký rozkaz potřebuju na cestu zpět?
    en: can I back my train up to the station I left? who gives permission to go back? do I return as a train or as a PMD?
  propelling-on-return:
    cs: musí někdo stát na posledním vagonu, když couvám z trati? jak couvat do stanice bez vysílačky? musím při couvání z trati houkat a nechat hlídat přejezdy? co když se mám vrátit a poslední vůz nebrzdí? je to sunutí, když mě zpátky táhne postrk? je při návratu omezený počet sunutých náprav? jak se vrátím, když konec vlaku ještě stojí ve stanici?
    en: must someone ride the last wagon when I back up from the line? what about level crossings when reversing to the station? what if I have to go back and the end wagon has no brake? how do I set back if my tail is still in the station?
  dispatcher-and-a-returning-train:
    cs: komu musím zavolat, než dovolím vlaku couvat z trati? co nadiktuju fírovi, který se chce vrátit? co když se před návratem vlaku nedovolám závoráři nebo dělníkům? kdo dostane kopii rozkazu k návratu? jak odhlásím vlak, který se mi vrátil? kam zapíšu, že se vlak vrátil z trati?
    en: who do I warn before letting a train reverse back to me? what do I dictate to a driver who needs to come back? what if I cannot reach a crossing keeper before the return? how is the line reported free after a train comes back?
  running-in-portions:
    cs: můžu vlak na trati rozpojit a odvézt nadvakrát, když ho neutáhnu? smí se každá půlka vlaku odvézt do jiné stanice? s kým se domluvím, že povezu vlak po částech? můžu vlak na trati dělit, když jsem na něm sám? odkdy je z děleného vlaku PMD?
    en: can I split a stalled train and take it in two trips? who do I arrange splitting the train with? can I divide the train if I am alone? when does a split train turn into a PMD?
  portion-left-on-the-line:
    cs: jak zabrzdit vagony, které nechám stát na trati? musí u zbytku vlaku někdo zůstat? kdo ručí za to, že odpojená půlka vlaku neujede? co s lidmi, když se vlak odváží nadvakrát? můžou cestující zůstat v odstavené části? staví první část vlaku na zastávkách?
    en: how do I secure the wagons I leave behind on the line? does someone have to stay with the rest of the train? can people stay in the half left behind? does the first half call at the usual stops?
  telling-of-portions:
    cs: komu dá výpravčí vědět, že se vlak veze nadvakrát? jak jet s částí vlaku přes přejezdy, když nevím, jestli o mně závoráři vědí? kdo sepíše, které vozy jedou do které stanice? komu odevzdám Pv s přehledem částí? mám stavět u hlásky, když jsem dělení vlaku nikomu nenahlásil?
    en: who must be warned that a train is coming in parts? how do I take crossings if the keepers may not know about the split? who writes down which wagons go to which station? where do I stop if I could not report dividing the train?
  first-portion:
    cs: platí návěstidla hlásek, když vezu jen půlku vlaku? musí oddílová návěstidla respektovat i druhá část? smí hláskař odhlásit, když projela jen první část? kde zastavím s první částí, když o dělení ve stanici nevědí? co mám jako výpravčí dělat, když mi nečekaně přijede jen kus vlaku?
    en: do I obey block signals with only half the train? can the keeper report clear behind the first part? where do I stop if the station does not know I split the train? what does the dispatcher do when only part of a train turns up?
  last-portion:
    cs: jak zapíšu do deníku vlak, který přijel na několikrát? jak ověřím, že po jízdě po částech nezůstal na trati vagon? kdy je po odvozu vlaku po částech trať zase volná? co nahrazuje odhlášku za rozděleným vlakem? kdy můžu po jízdě po částech obsloužit poloautoblok?
    en: how do I log a train that came in several parts? how do we check no wagon was left out on the line? when is the line free again after a split train?
