kind: asked
version: 1
cards:
  means-of-securing:
    cs: čím můžu zajistit vagony, aby neujely? smím dát pod vagon dřevěný klín? stačí na odstavené vozy jednopřírubová zarážka? jde místo přenosné výkolejky použít podložku na zámek? jak má zarážka nebo podložka pod vozem správně ležet?
    en: what can I use to stop wagons rolling away? can I put wooden wedges under a wagon? is a single-flange skid enough for parked wagons? can a lockable chock replace a derailer?
  leaving-vehicles:
    cs: co musím udělat s vagony, když končím posun? musí být odstavené vozy spojené k sobě? která odstavená vozidla můžou zůstat rozpojená? smím nechat vagony stát na širé trati?
    en: what do I do with wagons when the shunt is over? must parked wagons be coupled together? can I leave wagons on the open line?
  number-of-hand-brakes:
    cs: kolik ručních brzd mám zatáhnout na odstavené soupravě? jak spočítám ruční brzdy podle sklonu a tun? kolik procent potřebuju na zajištění vozů na rovině a kolik v kopci? počítá se do zajištění ruční brzda mašiny nebo páková?
    en: how many handbrakes do I put on? what percentage holds parked wagons on a slope? does the loco's handbrake count? which handbrakes are left out of the sum?
  chocking-on-a-gradient:
    cs: od jakého sklonu se musí vagony podkládat? z které strany dám zarážku v kopci? kolik zarážek patří pod vozy na dopravní a kolik na manipulační koleji? můžu odvěsit mašinu dřív, než vozy podložím? jak zajistím jeden samotný vagon? musím podkládat vozy opřené o šturc?
    en: which side do I chock wagons on a hill? how many skids do I need on a slope? how do I secure one wagon on its own? can I unhook the loco before chocking?
  securing-during-shunting:
    cs: jak musí být zabrzděné vagony, na které najíždím? čím zajistit vozy, na které se odráží? nemám dost ručních brzd, čím to nahradím? kolik brzdicí váhy se počítá za jednu zarážku? musím vozy zajištěné jen zarážkami ještě podložit?
    en: how must wagons be held when I buffer up to them? what if there are not enough handbrakes? how much braking is one skid worth? how do I secure wagons that others are kicked onto?
  securing-an-engine-or-by-air:
    cs: jak zajistím odstavenou mašinu? kolik klínů patří pod lokomotivu? musím klínovat, když mám magnetickou zajišťovací brzdu? jak dlouho smí souprava stát jen na vzduchu? kdo hlídá čas, když vozy drží jen průběžná brzda?
    en: how do I park a loco safely? how long can wagons stand on air brakes only? do I need wedges with a magnetic parking brake? who watches the time a rake is left on air?
  who-answers-for-securing:
    cs: kdo může za to, když odstavené vagony ujedou? kdo ručí za zajištění mašiny? píše se do odevzdávky, že vozy stojí jen na zarážkách? jak často mám obejít odstavené vozy? kdo před odjezdem vyndá zarážky a povolí ruční brzdy? kde najdu sklony kolejí a kde jsou uložené podložky?
    en: whose job is it to secure parked wagons? how often are stabled vehicles checked? who takes the chocks out before moving? must skids-only securing go in the handover?
  kinds-of-skids:
    cs: čím se při posunu brzdí vagony? jaké jsou druhy zarážek? můžu použít ohnutou, horkou nebo odřenou zarážku? jakou barvu má mít zarážka? co dělat se zarážkami v zimě, když mrzne? co když zarážka neklouže nebo odskakuje? musí se nová zarážka vyzkoušet?
    en: what types of skid are there? when is a skid unfit for use? what do I do with skids in freezing weather? what if a skid sticks or jumps off?
  laying-a-skid:
    cs: jak správně položit zarážku na kolej? jak daleko před stojící vagony dát zarážku? na kterou kolejnici dám zarážku v zatáčce? můžu položit zarážku na styk nebo do výhybky? kam se nesmí dávat dvoupřírubová zarážka? smím dát zarážku jazykem našikmo?
    en: how do I put a skid on the rail? which rail takes the skid in a bend? can I place a skid on a switch or a joint? how far ahead of standing wagons does the skid go?
  stopping-with-skids:
    cs: kolik vagonů můžu chytit na jednu zarážku? kolik náprav smím odrazit na zarážku, když je první vůz prázdný? kolik náprav chytím na zarážku s loženým vozem vpředu? jak zarážkami zastavit vozy na kratší dráze? jak daleko od sebe dát dvě zarážky, když může první vyletět?
    en: how many wagons can one skid catch? how do I stop a cut sooner with skids? how far apart do I lay a backup skid?
  storing-skids:
    cs: kolik zarážek má být u koleje pod pahrbkem? kdo určuje počet zarážek ve stanici? můžu po posunu nechat zarážku ležet na koleji? smí nováček obsluhovat zarážkovou brzdu?
    en: how many skids must each hump track have? can I leave skids on the rail after shunting? who may operate a skid brake?
