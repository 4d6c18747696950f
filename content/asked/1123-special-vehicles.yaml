kind: asked
version: 1
cards:
  duties-for-special-vehicles:
    cs: kdo ručí za to, že traťový stroj technicky smí jet? za co u speciálního vozidla zodpovídá výpravčí? kde najdu, co má na starosti zařaditel? musím mít na MUVce klíč od traťových telefonů?
    en: who is responsible for a track machine being technically fit for the route? what is the dispatcher responsible for with a special vehicle? must a track machine carry a key for lineside phones?
  ways-of-moving-special-vehicles:
    cs: jak dostat podbíječku nebo MUVku do jiné stanice? kdo rozhodne, jestli drezína pojede jako vlak, nebo jako PMD? kdy se musí převoz traťového stroje domluvit dopředu? co je potřeba k jízdě speciálního vozidla do zahraničí? můžu na drezíně svézt policisty nebo cizí lidi?
    en: how can a tamper be moved to another station? who decides whether a track machine goes as a train or a PMD? when must a machine's transfer be arranged in advance? can outsiders get a lift on a trolley?
  driver-of-a-special-vehicle:
    cs: jaké papíry potřebuju na řízení MUVky nebo drezíny? za co zodpovídá řidič traťového stroje? koho musí poslouchat lidé na speciálním vozidle? kdo odpovídá za jízdu, když jsou dva stroje spřažené? kam na speciálním vozidle zapíšu pilota?
    en: what do I need to drive a track machine? who is in charge when two machines are coupled together? where do I record a route pilot on a special vehicle?
  second-person-on-a-special-vehicle:
    cs: můžu jet s MUVkou bez zabezpečovače jako vlak sám? co musí umět druhý člověk na traťovém stroji? kdo musí být vepředu, když řídím stroj zezadu a nevidím na trať? vypadlo mi spojení s kolegou v přední kabině stroje, co teď? zapisuje se poučení druhého zaměstnance?
    en: can I drive a track machine alone without cab signalling? who must ride up front when I drive a machine from the back? I lost contact with the person in the front cab, what now?
  special-vehicles-and-detection:
    cs: jaké papíry má traťový stroj, když jede jako vlak? smí jet jako vlak drezína, která nešuntuje? obsadí dvoucestný bagr spolehlivě kolejový obvod? dá se u dvoucestného vozidla věřit počítačům náprav?
    en: what paperwork does a track machine need to run as a train? can a machine that does not shunt track circuits run as a train? can I trust detection of a hi-rail vehicle?
  passing-a-working-machine:
    cs: můžu pustit vlak s PLM kolem pracujícího stroje? co nesmí jet po vedlejší koleji, když na výluce pracuje stroj? kdo stanoví, jak rychle se pojede kolem pracoviště stroje? kdo zařídí označení pomalé jízdy vedle stroje?
    en: can an oversize load pass a machine working on the next track? who sets the speed past a working machine? who gets the slow boards put up beside the worksite?
  stabling-a-special-vehicle:
    cs: kde můžu ve stanici zaparkovat MUVku přes noc? koho se zeptat, než odstavím traťový stroj? kdo má klíče od výhybek ke koleji s odstaveným strojem? kdo ručí za to, že odstavený stroj neujede? jak krýt stroj, když není volná kusá kolej? jak daleko od stroje dát výkolejku nebo pražec? píše se odstavený stroj do odevzdávky?
    en: where can I leave a track machine overnight? who makes sure a parked machine cannot roll away? how do I protect a parked machine with no dead-end track, and at what distance?
  special-vehicle-in-a-train:
    cs: jak se fíra dozví, za jakých podmínek veze ve vlaku traťový stroj? kdo řekne výpravčímu o omezeních pro stroj zařazený do vlaku? jak předám podmínky přepravy stroje další stanici? kdo prohlíží přepravovaný stroj a zkouší mu brzdu? může průvodce od stroje odejít? smím se strojem posunovat, když u něj není průvodce?
    en: how does the driver learn the limits for a machine hauled in his train? who inspects a machine carried in a train? can the attendant walk off, and can we shunt the machine without him?
  light-rail-equipment:
    cs: kolik lidí musí jít s ručním vozíkem po koleji? můžu jít s rozchodkou po provozované koleji sám? smí se s lehkým prostředkem na kolej v mlze nebo potmě? jakou zkoušku potřebuje vedoucí party s lehkým prostředkem? kdy musí jít před vozíkem hlídka? je zatáčečka speciální vozidlo a potřebuje dopravní opatření?
    en: how many people must go with a hand-pushed trolley on a live track? can light equipment be used in fog or darkness? what exam does the gang leader need for light equipment? is a track gauge a special vehicle?
  light-equipment-in-a-station:
    cs: s kým se domluvit, než dám ve stanici na kolej ruční vozík? musí výpravčí vědět, kterým směrem s rozchodkou půjdeme? kdo smí jezdit s lehkým prostředkem na výluce? kdo vybere člověka k vozíku na vyloučené koleji?
    en: who do I ask before putting a hand trolley on a station track? must the dispatcher know which way we push light equipment? who may handle light equipment in a possession?
