kind: asked
version: 1
cards:
  what-shunting-is:
    cs: co se všechno počítá jako posun? může být posun i mimo stanici? čím vším se dá posunovat? je tlačení vagonu rukama nebo traktorem jednoduchý posun? co je to posunový díl?
    en: what counts as shunting? can shunting happen out on the line? is pushing a wagon by hand simple shunting? what is meant by a shunting movement?
  shunting-route-and-area:
    cs: kde začíná a končí posunová cesta? jak daleko vede posunová cesta do cizího obvodu? co musí být nachystané v cestě pro posun? co když nejde postavit cestu pro posun až do konce? kde najdu hranice posunovacích obvodů a můžou se překrývat?
    en: where does a shunting route start and finish? what must be set in a shunting route? what if only part of the shunting route can be set? who defines the shunting areas?
  shunting-becomes-a-train:
    cs: můžu z posunu rovnou odjet jako vlak? co musí být hotové, abych po posunu nemusel před odjezdem stavět? stačí mi k odjezdu souhlas k posunu? kolik smím jet při přechodu z posunu na vlak? kde zjistím, co znamenají nálepky na vagonech pro posun?
    en: can I go straight from shunting to departing as a train? does a consent to shunt let me depart? how fast when a shunt turns into a train? where are wagon shunting labels explained?
  who-leads-shunting:
    cs: kdo velí při posunu? můžou posun řídit dva najednou? kdo šéfuje posunu, když není četa? jak dlouhou praxi potřebuju na vedoucího posunu? smí posun řídit výpravčí nebo vlakvedoucí? kdo vybere vedoucího pro mimořádný posun? komu říct, že se vedoucí posunu střídá?
    en: who is in charge of a shunt? how much experience do I need to head a shunting crew? can a dispatcher or guard lead shunting? who appoints the shunt leader?
  signals-and-safety-in-shunting:
    cs: na kterou stranu má posunovač dávat návěsti? nevidím posunovače, mám zastavit? co když při posunu vypadne vysílačka? jak posunovat kolem lidí na peroně? kdy musí jít někdo pěšky před vagony? vidím, že výhybka pro posun není přehozená, co udělám?
    en: which side does the shunter signal from? I cannot see my shunter, do I stop? how do we shunt past people on a platform? what if I notice the points are wrong for my shunt?
  how-far-shunting-may-go:
    cs: jak daleko můžu při posunu vytáhnout ze stanice? kam smím posunovat na dvoukolejce, když u koleje není označník? kam až s posunem, když se po traťové koleji jezdí oběma směry? co říct posunu, když pojede vlak po nesprávné? kdo může za přejetí označníku?
    en: how far out of the station can I shunt? how far on double track with no limit board? what are shunters told before a wrong-line train? who is to blame for overrunning the shunting limit?
  where-vehicles-may-be-left:
    cs: můžu nechat vagony stát přes námezník? kdo dovolí odstavit vozy na záhlaví nebo na spojovací koleji? smí vůz zůstat na kolejové spojce? musí fíra při posunu vědět o opatřeních kvůli výluce? smím vozy rozpojovat tyčí?
    en: can I park wagons past the fouling point? may a wagon stay on a crossover? is a shunting driver told about closure arrangements? can I uncouple with a pole?
  duties-of-the-shunt-leader:
    cs: co má na starosti vedoucí posunu? co musím říct partě, než začneme šíbovat? kde mám stát, když řídím posun? musím kontrolovat cestu, když mi dal signalista souhlas? můžu začít posunovat bez souhlasu výhybkáře? kde nejpozději musím posun zastavit?
    en: what is the shunt leader responsible for? what do I tell the team before we shunt? must I check the route if the signaller gave consent? where should I stand when leading a shunt?
  before-vehicles-are-moved:
    cs: co zkontroluju, než s vagony pohnu? můžu posunovat s otevřenými dveřmi nebo volnou plachtou? smím hnout s vozem, který se ještě nakládá? musím před posunem upozornit lidi ve vagonech? musí být zajištěné vozy, na které najíždím? mám před posunem vyndat zarážky a odbrzdit?
    en: what do I check before moving wagons? can I shunt a wagon that is still being loaded? can we shunt with doors open? must people inside be warned before a shunt?
  instructing-the-driver:
    cs: co musím říct fírovi při posunu? hlásím strojvedoucímu, že budeme najíždět na vagony? jak dlouhou pauzu v posunu musím oznámit? má fíra vědět, kolik vozů a tun při posunu veze? kdo a jak dává při posunu povel k rozjetí? musím při tažení pokyny do vysílačky pořád opakovat?
    en: what must I tell the driver during a shunt? how long a break in shunting must the driver hear about? who tells the driver to move off? do I keep repeating radio instructions when hauling?
  shunting-undetected-or-electric:
    cs: jak posunovat s vozidlem, které nešuntuje? co hlásím výpravčímu, když posun není vidět na kolejových obvodech? musím s drezínou, kterou detekce nevidí, hlásit každé uvolnění koleje? kdo při posunu s elektrikou oznámí, že je trolej vypnutá nebo zapnutá?
    en: how do I shunt a vehicle that does not work track circuits? who reports tracks occupied by an undetected shunt? who tells the shunters the overhead power is on or off?
  driver-in-shunting:
    cs: co musí hlídat fíra při posunu? kdy se můžu s mašinou při posunu rozjet? mám při posunu houkat na lidi v kolejišti? kdy musím jako strojvedoucí posun zastavit? kdo určuje rychlost, když posunují dvě mašiny? co mám jako strojvedoucí navíc, když posunuju sám?
    en: what do I watch for as a driver when shunting? when may I move off in a shunt? which of two locos sets the shunting speed? what extra jobs has a driver with no shunter?
  dispatcher-in-shunting:
    cs: co má výpravčí na starosti při posunu? co řeknu četě, když zadávám posun? musím po posunu zkontrolovat, jak to dopadlo? kam až platí souhlas k posunu od výpravčího? můžu dát souhlas k posunu bez domluvy se signalistou? kdo řeší posun, když je ve stanici víc výpravčích?
    en: what is my job as dispatcher during shunting? how far is a dispatcher's consent to shunt valid? must I agree it with the signaller first? who handles shunting when there are several dispatchers?
  switchmans-consent:
    cs: kdy smí signalista dát souhlas k posunu? jak se říká souhlas k posunu do vysílačky? čím vším může výhybkář posun povolit? přehodil mi výhybku, můžu jet? potřebuje výhybkář k posunu na dopravní koleji výpravčího? jak pustím posun do obvodu druhého stavědla? platí souhlas výhybkáře i na další jízdu jinam?
    en: when can the signaller let a shunt go? what words give consent to shunt? the points have moved, can I go? how do I send a shunt into the next box's area?
  withdrawing-a-consent-to-shunt:
    cs: kdy můžu zrušit už postavenou cestu pro posun? jak vezmu zpátky souhlas k posunu? musím před zrušením posunové cesty čekat, až ohlásí, že stojí? co udělám, když přebírám pomocné stavědlo? kdo řekne četě, že bílá při obsluze z PSt není souhlas k posunu?
    en: when can I take back a shunting route? must the shunt be stopped before I cancel? what do I do on taking over a ground frame?
  members-of-the-shunting-crew:
    cs: co smí posunovač dělat sám? může obyčejný posunovač dát fírovi pokyn k rozjetí? kdo z party odpovídá za špatně udělaný úkon? co dělá posunovač, který jede na mašině? smí posunovač sáhnout na řízení lokomotivy?
    en: what can a shunter do on his own? can any shunter tell the driver to start? who in the crew is to blame for a botched task? may a shunter in the cab touch the controls?
  shunting-speed:
    cs: kolik se smí jet při posunu? jak rychle můžu šíbovat, když vagony tlačím? jakou rychlostí smím vozy při posunu táhnout? kolik smí jet při posunu samotná mašina? jak pomalu se najíždí na stojící vagony? platí pomalé jízdy i pro posun?
    en: what is the top speed for shunting? how fast can I push wagons? how slowly do I buffer up? do speed restrictions apply to shunts?
  several-shunts-or-a-failed-signal:
    cs: můžou v jednom obvodu posunovat dvě zálohy najednou? kdo koordinuje dva posuny současně? nejde rozsvítit bílá, jak pustím posun? kdo dovolí projet kolem modré, když je návěstidlo rozbité? na jak dlouho platí dovolení posunovat kolem nefunkčního návěstidla?
    en: can two locos shunt in the same area at once? the shunt signal will not clear, who lets me pass? how long does leave to pass a failed shunting signal last?
  propelled-shunting:
    cs: kde má být posunovač, když se vagony tlačí? na kterém voze smím jet při sunutí? kdo hlídá cestu, když mašina při posunu couvá s vozy? kolik metrů před zastavením dávám Pomalu? co když se sune jen kousek? při sunutí přestala jít vysílačka, jak dál?
    en: where must the shunter be when wagons are pushed? which wagon can I ride when propelling? how far before stopping do I signal slow? the radio died while pushing, what now?
