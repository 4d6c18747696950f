kind: asked
version: 1
cards:
  what-a-pmd-is:
    cs: co znamená zkratka PMD? jaký je rozdíl mezi PMD, vlakem a posunem? k čemu je dobrý posun mezi dopravnami? potřebuju při posunu vytáhnout až za vjezd, je to už PMD? co musím dodržet, když posunuju ven za vjezdové návěstidlo?
    en: what does PMD stand for? what is a PMD used for? is pulling out past the home signal while shunting a PMD?
  kinds-of-pmd:
    cs: kam všude může PMD dojet? může PMD zajet na trať a zase se vrátit? dá se MUV nasadit a sundat na trati? které PMD můžu pustit hned za vlakem? bere se jízda do kilometru volnými oddíly jako jízda za vlakem? smím poslat mašinu naproti uvázlému vlaku?
    en: can a PMD go out on the line and come back? which PMD can I send after a train? can a trolley be lifted on and off between stations? may I send a loco towards a stranded train?
  agreeing-and-crewing-a-pmd:
    cs: s kým musím PMD domluvit? kde najdu podmínky pro jízdu PMD na vlečku? můžu při PMD tlačit vozy bez vysílačky? kdo musí jet s PMD? potřebuje samotná mašina nebo MUV při PMD vedoucího posunu?
    en: who do I arrange a PMD with? can a PMD push wagons with no radio? who has to ride with a PMD? does a lone loco need a shunter for a PMD?
  pmd-speed-and-brakes:
    cs: kolik můžu jet jako PMD? jakou rychlostí smí PMD tlačit vozy? kdy jede posun mezi dopravnami na rozhled? musí mít PMD koncovky? musí být vozy v PMD zapojené na vzduch? kdo zkouší brzdu u PMD a kam to napíše? dozví se PMD o pomalých jízdách?
    en: what is the top speed of a PMD pulling or pushing? when must a PMD drive on sight? does a PMD need tail lamps and air brakes? who checks the brakes before a PMD?
  overdue-train-or-pmd:
    cs: vlak nedorazil a nikdo se neozývá, kdy ho můžu jet hledat? jak dlouho čekat, než pošlu mašinu za ztraceným PMD? PMD se nevrátil včas a nejde se mu dovolat, co dělat? vypršel mi čas na PMD, kterým směrem smím jet?
    en: how long do I wait before looking for a missing train? what if a PMD has not come back and does not answer? which way may I go once my PMD time has run out?
  signals-for-a-pmd:
    cs: na jakou návěst odjíždí PMD ze stanice? musí PMD zastavit u označníku? může PMD odjet na zelenou na odjezdu? platí pro PMD seřaďovačky? smím jako PMD projet červenou na autobloku? musí PMD stát u krycího návěstidla?
    en: which signal does a PMD leave the station on? can a PMD go on a green starter? do I stop at a red block signal as a PMD? must a PMD obey a protecting signal?
  pmd-entering-a-station:
    cs: jak pustím PMD z trati zpátky do stanice? musí PMD čekat u vjezdu na červené? jedu jako PMD za vlakem, můžu vjet na jeho návěst? stačí povolit vjezd PMD vysílačkou? jak vezmu do stanice MUV, která nešuntuje? kam až smím s PMD ve stanici dojet? musím PMD říct, že jede na kolej s vozy?
    en: how do I let a PMD back in from the line? can my PMD follow a train in on the same green? how does a trolley that does not operate track circuits get in? how far into the station may a PMD go?
  asking-consent-for-a-pmd:
    cs: co říct sousedovi, když chci poslat PMD? jak zní žádost o posun mezi dopravnami? co odpovím, když soused chce PMD? můžu sousedovi PMD nepovolit? jakou pomůcku dát na pult po domluvení PMD? kdo má mít při PMD traťový souhlas?
    en: what do I say on the phone to get a PMD agreed? how do I accept or turn down a PMD? what reminder goes on the panel for a PMD? which station needs the line direction for a PMD?
  pmd-in-the-register:
    cs: jak zapíšu PMD do deníku? píše se cesta PMD zpátky na nový řádek? kdy se PMD orámuje zeleně? do které kolonky patří, dokdy má PMD skončit? kam napíšu, že PMD uvolnil kolej? co zapsat, když soused PMD odmítl?
    en: how do I log a PMD? does the trip back get a new line in the book? which column takes the PMD end time? what do I write down when a PMD is turned down?
  telling-staff-of-a-pmd:
    cs: komu všemu musím říct, že pojede PMD? co má o PMD vědět signalista a co mi hlásí? může PMD vyjet dřív, než jsem ohlásil? volám sousedovi, že PMD odjel? co o PMD oznámit na hlásku a závorářům? závorář nebere telefon, můžu PMD pustit? PMD nakonec nepojede, co mám udělat?
    en: who needs to know that a PMD is going out? can a PMD set off early? what if the gatekeeper does not answer about a PMD? what do I do when a PMD is called off?
  written-order-for-a-pmd:
    cs: co všechno napsat do rozkazu pro PMD? můžu rozkaz V PMD vypsat předem? stačí jeden rozkaz pro PMD přes víc stanic? mám v ruce rozkaz pro PMD, můžu se rozjet? kdo podepisuje rozkaz pro PMD? jak dostane rozkaz PMD, který vyjíždí z trati? kdy může PMD jet bez papíru?
    en: what do I fill in on a PMD order? can I set off as soon as I have the PMD order? who signs for a PMD order? when can a PMD go without paperwork?
  pmd-on-the-line:
    cs: PMD se porouchal na trati, co mám dělat? dávají se taženému PMD cestou posunové návěsti? podle čeho se jezdí, když PMD na trati skládá materiál? zavírají se pro PMD závory cestou tam i zpět? koho se zeptám, než se s PMD po práci zase rozjedu? co když se z místa manipulace nedovolám výpravčímu?
    en: what if my PMD breaks down between stations? which rules apply while a PMD unloads at the site? will the barriers be lowered for the PMD on its way back? who do I call before moving off from the work site?
  pmd-and-crossing-lights:
    cs: spustí se přejezd před PMD sám? kdy se pro PMD výstražníky nerozblikají? vracím se s PMD kousek za přejezdem, bude fungovat? PMD se rozjíždí těsně u přejezdu, musím ho zpravit? jak jet s PMD přes přejezd, který se nezapne?
    en: will a PMD trigger the crossing by itself? what if a PMD reverses just past a level crossing? how does a PMD go over a crossing that will not activate?
  pmd-clears-the-line:
    cs: kdy můžu po PMD pustit vlak? kdo mi potvrdí, že je PMD zpátky se všemi vozy? dává se za PMD něco jako odhláška? musím volat sousedovi po každém návratu PMD? zajel jsem s PMD na vlečku a zamkl výhybky, komu to ohlásím?
    en: when can trains run again after a PMD? who confirms that the PMD is back complete? do I ring the neighbour after every PMD trip? who do I call once my PMD is locked in a siding?
  pmd-behind-a-train:
    cs: můžu v mlze pustit MUV za vlakem? smí drezína za vlakem přes tunel? kdy je PMD za vlakem zakázaný? platí zákaz jízdy za vlakem, i když se vlak hledá? můžou být na trati dva posuny mezi dopravnami naráz?
    en: can a track machine follow a train in thick fog? may a trolley go after a train through a tunnel? can I have two PMDs out at once?
