kind: asked
version: 1
cards:
  semi-automatic-block-consent:
    cs: jak funguje poloautoblok? můžu pustit vlak na reléovém bloku, když souhlas drží soused? jak si řeknu sousedovi o traťový souhlas? jak dlouho můžu posílat vlaky na jeden souhlas? musím nabízet vlak, když hradlový blok souhlas vůbec nemá?
    en: how does semi-automatic block work? can I send a train while my neighbour holds the line consent? how do I get consent from the other station? do I offer trains if the block has no consent function?
  clearing-by-block-instrument:
    cs: jak odhlásím vlak na poloautobloku? kolikrát zazvonit, když soused zapomněl na odhlášku? co odpovím na tři zazvonění, když vlak ještě nedojel? stačí odhlásit blokem, když jede nezavěšený postrk až do další stanice? co řeknu hradlařům v předvídaném odjezdu vlaku s nezavěšeným postrkem?
    en: how do I give line clear back on semi-automatic block? how many rings to chase a missing clearance? what do I answer to three rings if the train is still out? when do I work the instrument after an uncoupled pusher runs through?
  line-key-on-semi-automatic-block:
    cs: kdy dám postrku traťový klíč na poloautobloku? proč nejde otočit souhlas ani postavit odjezd, když je klíč venku? co když nejde vytáhnout traťový klíč z hradlového bloku? kdy smí hradlař odhlásit vlak, když postrk odjel bez klíče? platí návěstidla hradel pro postrk na cestě zpátky? jak zapíšu, že je postrk zpátky?
    en: when does the pusher take the line key on semi-automatic block? why is the exit signal locked while the key is out? what if the key will not come out of the instrument? do block post signals count for a banker coming back?
  pre-announcing-on-block:
    cs: jak dám předhlášku na poloautobloku? kolikrát zvoním na hradlo, že jede vlak? kdy mám zazvonit předhlášku? musím zvonit, když předhlášku dává blok sám?
    en: how do I warn the next block post a train is coming? how many rings is the pre-announcement on semi-automatic block? must I ring if the block pre-announces by itself?
  automatic-block-post-working:
    cs: jak funguje automatické hradlo? musím na AH nabízet a odhlašovat vlaky? kdo rozsvítí přivolávačku na automatickém hradle? hlídá přivolávačka na AH, že je volno? je u návěstidla autohradla telefon? kdy volám sousedovi, že mi na trati s AH stojí vlak před vjezdem?
    en: do I have to phone clearances with an automatic block post? who lights the call-on at the automatic block post? does that call-on check the line is empty? when do I tell the previous station a train is waiting outside?
  banker-at-automatic-block-post:
    cs: co potřebuje postrk, který se vrací z trati s AH? platí návěstidlo automatického hradla pro postrk cestou zpět? co když na autohradle nejde vytáhnout traťový klíč? kdy odhlásím vlak na AH, když postrk jel bez klíče? můžu postrk na AH nechat dojet do další stanice?
    en: what does a pusher need to come back on a line with an automatic block post? must the returning banker obey the automatic block post signal? what if the line key is jammed at an automatic block post?
  automatic-block-post-failure:
    cs: co dělat, když nefunguje automatické hradlo? kdy můžu dát přivolávačku, když návěstidlo AH zůstalo na červené? jak dlouho mačkat tlačítko přivolávačky na hradle? jak jezdit, když na trati s AH nejde postavit odjezd? co napíšu do rozkazu, když na autohradle nesvítí ani přivolávačka?
    en: what do I do when the automatic block post is broken? how long do I keep the call-on button pressed? how do trains run if the exit signal will not clear towards an automatic block post? what goes in the order when even the call-on does not light?
  stopped-at-automatic-block-post:
    cs: stojím u automatického hradla na červenou, za jak dlouho mám volat? komu volám, když návěstidlo AH nesvítí? co nadiktuju fírovi, který stojí u autohradla? můžu od AH jet dál, když se nikomu nedovolám? jak jet přes přejezdy, když odjedu od hradla bez spojení?
    en: how long do I wait at a red automatic block post before phoning? who do I ring if the automatic block post signal is unlit? what do I dictate to a driver waiting at the post? can I go past the post if nobody answers?
  automatic-block-working:
    cs: jak funguje autoblok? dávají se na autobloku odhlášky a nabídky? kdy můžu na autoblok pustit další vlak? kolik vlaků smí být na autobloku za sebou mezi stanicemi? musím sousedovi říct, že držím vlak z autobloku před vjezdem?
    en: what does automatic block do? do I phone clearances on automatic block? how soon can I send the next train on automatic block? how many trains can be between two stations at once?
  banker-on-automatic-block:
    cs: kdy dostane postrk na autobloku traťový klíč? platí návěstidla autobloku pro postrk, který jede zpátky? jak má vracející se postrk brát poslední oddílové návěstidlo? co když na autobloku nejde vytáhnout klíč pro postrk? kdy odhlásím vlak na autobloku, když postrk nemá klíč?
    en: does a pusher need the line key on automatic block? do automatic signals count for a banker coming back? how does a returning banker read the last automatic signal? what if the key is jammed on automatic block?
  automatic-block-faults:
    cs: jak dostanu vlak na autoblok, když mi nejde rozsvítit odjezd? musí být volný první oddíl, než dám přivolávačku? kolik návěstidel autobloku musí být rozbitých, abych zavedl telefonické dorozumívání? co když jedno návěstidlo autobloku zůstává na červené, i když je volno? co dělat, když nesvítí kontrolky autobloku na pultu?
    en: how do I get a train out onto automatic block with a broken starting signal? how many failed automatic signals mean telephone working? can trains keep running if the block lights on my panel are out?
  passing-a-permissive-signal:
    cs: můžu projet červenou na autobloku? co dělat, když návěstidlo autobloku nesvítí? jak dlouho čekat, když na autobloku vidím před sebou konec vlaku? jak dlouho stát u permisivní Stůj v mlze? můžu jet podle opakovače, když je oddílové návěstidlo tmavé? jak jet přes přejezd za červenou na autobloku? komu nahlásím zhaslý autoblok?
    en: can I go past a red on automatic block? how long do I wait at a permissive red in fog or with a train in front? can I trust the cab signal when the automatic signal is unlit? who do I tell about a dark automatic signal?
  communication-impossible:
    cs: co dělat, když se nemůžu nijak spojit se sousedem? kdy jde o nemožné dorozumění? co mám zkusit nejdřív, když vypadly telefony i blok? můžu pustit vlak bez spojení, když ještě nedojel ten, který jsem přijal? platí po výpadku spojení, co jsme si domluvili dřív? co udělat před prvním vlakem, když telefony zase fungují?
    en: what do I do if I cannot reach the next station at all? what counts as total loss of communication? do earlier arrangements still hold after the phones die? what comes before the first train once the phones work again?
  the-permit-and-its-colours:
    cs: na co je povolenka? kdo povolenky vydává a kolik jich je? jakou barvu má povolenka na jednokolejce? pro kterou kolej je červená a pro kterou modrá povolenka? ve které stanici povolenka leží? jak je to s povolenkami na tříkolejné trati?
    en: what does the permit let me do? who hands out permits and how many are there? what colour is the permit on single and double track? which station holds the permit?
  replacing-a-permit:
    cs: co dělat, když jsme ztratili povolenku? kdo napíše dočasnou povolenku, když se roztrhala nebo shořela? jak má vypadat prozatímní povolenka? co s prozatímní povolenkou, když přijde nová? komu se musí říct o výměně povolenky? platí stará povolenka, když se pak najde?
    en: what if we cannot find the permit? who writes a temporary permit and what does it look like? what happens to the temporary permit when the new one arrives? is the old permit valid if it turns up?
  using-and-sending-the-permit:
    cs: můžu pustit vlak na povolenku, když nemám traťový souhlas? co když mám povolenku, ale během poruchy jsem hýbal se souhlasem? jak dostanu povolenku k sousedovi? kterému vlaku dám povolenku, když jich jede víc za sebou? jaký rozkaz dostane fíra, který veze povolenku? co když mi strojvedoucí po příjezdu povolenku nedá?
    en: can I dispatch on the permit without line consent? how do I get the permit to the other station? which of several trains carries the permit? what if the driver does not give me the permit on arrival?
  ordering-running-on-sight:
    cs: za jak dlouho můžu pustit další vlak, když nejde spojení? jaký rozkaz napíšu na jízdu podle rozhledu? kam až platí rozkaz k jízdě na rozhled? musí vlak za nemožného dorozumění v další stanici zastavit? co napsat kvůli přejezdům, když není spojení? co dělá hláskař s vlakem, když nemá odhlášku a nikam se nedovolá?
    en: how many minutes between trains when the phones are dead? which order do I write for driving on sight and how far does it reach? what about level crossings when there is no communication? what does a block keeper do with a train when cut off?
  signals-and-crew-on-sight:
    cs: která návěstidla platí za nemožného dorozumění? kdy vrátím vjezd na Stůj za vlakem jedoucím na rozhled? jak nařídím a ohlásím cestu, když nevím, který vlak přijede? dostane bez spojení rozkaz i fíra na přípřeži nebo postrku? smí se za nemožného dorozumění sunout? můžu otevřít závory na požádání, když nejde spojení? kdy dopíšu číslo vlaku, který přijel bez ohlášení?
    en: which signals still count when communication is lost? how do I order a route without knowing which train is coming? which drivers get the on-sight order and which cab do they use? can I lift on-request barriers with the phones down?
  permit-returns-and-closings:
    cs: musí mít postrk povolenku, když se vrací z trati? co s postrkem, když potřebuju poslat povolenku sousedovi? co napíšu do deníku, když vlak veze povolenku? můžu zavřít stanici a jít domů, když nejde spojení? kdo vypravuje vlaky, když spojení vypadne během výluky služby? jak dám vědět, že jsem nastoupil, když nejdou telefony?
    en: must a pusher coming back have the permit on board? can I switch out my station when the phones are dead? how do I say I am back on duty with no communication? what do I log when a train takes the permit?
  pmd-and-records-on-sight:
    cs: můžu pustit PMD, když nejde spojení? musí mít PMD s sebou povolenku? můžu poslat pomoc pro vlak, který zůstal stát na trati s povolenkou? co napíšu do deníku, když začneme jezdit na rozhled? kdy můžeme jízdu podle rozhledu ukončit a komu to řeknu?
    en: can a PMD go out while the phones are down? can I send a rescue engine to a stranded train that has the permit? what do I log when on-sight working starts? how do we go back to normal after on-sight working?
