kind: asked
version: 1
cards:
  fitness-of-traction-units:
    cs: kdo ručí za to, že je lokomotiva v pořádku a má papíry? kdo odpovídá za stav mašiny cizí firmy nebo speciálního vozidla? smí k nám jezdit zahraniční lokomotiva? čím musí být mašina vybavená, když jede na trať? který předpis říká, co musí hnací vozidlo splňovat?
    en: who is responsible for a loco being roadworthy? can an engine from abroad run on ČD? what must a loco have on board out on the line?
  working-and-hauled-units:
    cs: co znamená činná lokomotiva? jak se dělí mašiny podle místa ve vlaku? můžou táhnout dvě lokomotivy vpředu nebo tlačit dvě vzadu? kolik motoráků smí pracovat uprostřed soupravy? co je přechodnost a kde zjistím, jestli mašina smí na trať? může se elektrika vézt po trati bez drátů?
    en: what counts as a working loco? can two engines run together at the front or in the middle? where do I look up whether a loco class is allowed on a line? can an electric loco be towed where there are no wires?
  train-engine-and-pilot:
    cs: co je přípřež? která ze dvou mašin vpředu je vlaková a která vedoucí? kdo dovolí nasadit jinou řadu lokomotivy, než je v jízdním řádu? kdy může lokomotiva vlak tlačit zezadu? smí být vlaková mašina uprostřed soupravy? který fíra hlídá rychlost, když jedou dvě lokomotivy?
    en: which of two locos at the front is the pilot? who approves a different loco class than booked? when may the engine push the train from the back? which driver is in charge when double-headed?
  coupled-and-uncoupled-banker:
    cs: co je postrk? jaký je rozdíl mezi zavěšeným a nezavěšeným postrkem? kolik mašin může tlačit vzadu? musí mít postrk spojené hadice? kde se smí vlaku pomáhat postrkem do kopce nebo při rozjezdu? může motorák tlačit osobák jako postrk?
    en: what is a banking engine? what is the difference between a coupled and an uncoupled banker? how many locos can push at the back? where can a train get a push uphill or to get going?
  two-bankers:
    cs: musí být dvě postrkové mašiny spřažené s vlakem? počítá se dvojdílná lokomotiva jako jeden postrk, nebo dva? komu hlásím, že vlak tlačí dvě lokomotivy? kdo dá vědět další stanici, jestli je postrk přivěšený? kdy svěšení postrku hlásit nemusím?
    en: do two pushers have to be hooked on and piped up? is a two-section loco one banker or two? who must hear that a train has two pushers? who tells the station ahead whether the banker is attached?
  telling-drivers-of-a-banker:
    cs: jak se fíra dozví, že bude mít postrk? musím psát rozkaz, když postrk jen roztlačí vlak ve stanici? komu dám rozkaz, když přidám neplánovaný postrk nebo se vrací odjinud? stačí říct pusou, že dnes postrk nejede? dostává elektrika na postrku rozkaz o stažení sběrače? může postrk po dotlačení pokračovat s vlakem?
    en: how does the driver find out he has a pusher? who gets an order for an unplanned banker? do I need an order when the booked banker is cancelled? can the banker carry on with the train after pushing?
  mid-train-engine:
    cs: co je vložená lokomotiva? kam se řadí pracující mašina uprostřed nákladního vlaku a kolik jich smí být? kolik vložených motoráků může mít osobák? jak musí být brzděný vlak s vloženou lokomotivou? jak se fíra dozví o vložené mašině? kdo dovolí spojit dva osobáky do jednoho?
    en: where can a powered loco go in the middle of a freight train? how many mid-train engines are allowed? how are drivers told about an engine in the middle? can I combine two passenger trains into one?
  working-with-several-engines:
    cs: kdy se dává na vlak víc lokomotiv? která ze dvou mašin má jet první? kdo se rozjíždí dřív, vlaková, nebo postrk? co dělat, když mi na postrku vlak ujede? jak jede nezavěšený postrk, když dotlačí? jak dám ostatním strojvedoucím vědět, že potřebuju zastavit?
    en: which of two locos goes in front? who opens up first, the train engine or the pusher? what if the pusher loses contact with the train? how do I tell the other drivers I need to stop?
  marshalling-traction-units:
    cs: může jet motorák jako přípřež před mašinou? jak se řadí vozidla v PMD? kdo musí výpravčímu říct, že je ve vlaku navíc lokomotiva přechodnosti 3? dostane fíra rozkaz, když veze mašinu skupiny 3? jak se o přechodnosti 3 zpravuje při posunu? kde najdu podmínky pro jízdu páry?
    en: can a railcar be coupled in front of a loco? who must be told about an unplanned group 3 loco in the train? how is a PMD formed up? where are the conditions for a steam run?
  hauled-traction-units:
    cs: jaký je rozdíl mezi nečinnou a pohotovou lokomotivou? můžu dát pomalou studenou mašinu do rychlejšího vlaku? počítá se vezená lokomotiva do váhy vlaku? kdo řekne fírovi pohotové mašiny, že má zabrat? smí být lehký vůz před těžkou taženou lokomotivou? můžou táhnout tři mašiny hned za sebou?
    en: what is the difference between a dead and a stand-by loco? can a slow loco be towed in a faster train? does a towed engine count in the train weight? can light wagons run ahead of a heavy dead loco?
  sending-a-dead-engine:
    cs: můžu poslat studenou mašinu na osobáku? kterým vlakem se dá převézt nefunkční lokomotiva? jaké papíry a cedule potřebuje nečinná lokomotiva? kdy se vezené mašině vypíná brzda? potřebuju průvodní doklad, když lokomotivu vezu jen do depa? kde najdu, kam ve vlaku vezenou lokomotivu zařadit?
    en: can I send a dead loco on a passenger train? what paperwork and labels does a towed engine need? when is the brake cut out on a dead loco? do I need a waybill just to tow it to the depot?
