kind: asked
version: 1
cards:
  whom-d2-binds:
    cs: k čemu je dé dvojka? kdo se musí řídit předpisem D2? platí D2 i pro soukromé dopravce a cizí firmy? kdo může povolit výjimku z D2 nebo ji změnit? z čeho D2 vychází a co nahradila?
    en: what is D2 about? who has to follow D2, private operators too? who can grant an exception to the rulebook?
  mandatory-wordings:
    cs: musím hlášení říkat doslova, nebo můžu vlastními slovy? co znamená text psaný šikmým písmem? co smím v závazném znění obměnit? co všechno se počítá jako pokyn? můžu místo odborných pojmů mluvit slangem?
    en: must I say set phrases word for word? what may I swap in a fixed wording? what counts as an instruction?
  kinds-of-vehicle:
    cs: co se počítá jako hnací vozidlo? je motorák hnací vozidlo? je vlak s řídicím vozem vpředu sunutý? co je tažené vozidlo? co se myslí speciálním vozidlem? od jaké váhy nebo rychlosti je traťový stroj speciální hnací vozidlo?
    en: what counts as a traction unit? is a train with a cab car in front being pushed? when is a track machine a powered special vehicle?
  what-a-train-is:
    cs: co musí splňovat souprava, aby to byl vlak? je samotná mašina taky vlak? jak předpis definuje vlak? co je trať a co síť?
    en: what makes something a train? is a light engine a train? what is meant by a line and the network?
  kinds-of-operating-point:
    cs: co se rozumí dopravnou? čím se liší stanice od výhybny? k čemu je výhybna? co je odbočka? které dopravny mají výhybky?
    en: what is a dopravna? how does a station differ from a passing loop? what is a junction?
  kinds-of-block-post:
    cs: čím se liší hláska od hradla? co je hláska? co je hradlo? je návěstidlo autobloku dopravna? co patří mezi traťová stanoviště?
    en: how does a hláska differ from a hradlo? is an automatic signal an operating point? what is a line post?
  open-line-and-sections:
    cs: kde končí stanice a začíná širá trať? co je prostorový oddíl? čím se liší traťový a mezistaniční oddíl? je mezistaniční úsek totéž co mezistaniční oddíl?
    en: where does the station end and the open line begin? what is a space section? how does a block section differ from a station-to-station one?
  sidings-and-halts:
    cs: co je vlečka? čím se liší nákladiště od zastávky? co se rozumí zastávkou? co znamená kolejová splítka? dá se na kolejové křižovatce přejet na druhou kolej?
    en: what is a private siding? what is a halt and what a loading point? what is gauntlet track? can a train change tracks at a diamond?
  local-documents:
    cs: co znamená zkratka ZDD a co do ní patří? co najdu ve staničním řádu? k čemu je obsluhovací řád? co jsou TTP a kde hledat technické údaje o trati? kde najdu údaje o mašinách a normativy hmotnosti?
    en: what does ZDD stand for and include? what is in the station regulations? where do I look up technical data on a line or a loco?
  contracts-between-railways:
    cs: co potřebuje fíra cizího dopravce, aby směl jezdit po tratích ČD? k čemu je Zmocnění? jakou smlouvu mají mezi sebou dvě navazující dráhy? jakou smlouvu musí mít dopravce? čím se řídí napojení vlečky?
    en: what does a private operator's driver need to work on ČD lines? what contract applies where two railways connect? which document governs a siding connection?
  names-of-traffic-staff:
    cs: kdo je výpravčí a kdo strojvedoucí? počítá se signalista, který přehazuje výhybky, za výhybkáře? koho předpis myslí strážníkem oddílu? jsem závorář, když přejezd jenom hlídám? co dělá strážník trati? co smí dělat staniční dozorce?
    en: who counts as a dispatcher or a switchman? who is a block keeper? am I a crossing keeper if I only flag the crossing? what does a station attendant do?
  names-of-crews:
    cs: čím se liší doprovod vlaku od obsluhy vlaku? patří fíra do doprovodu vlaku? kdo na vlaku velí v dopravních věcech? co jsou vlakové náležitosti? jsem v četě sám, jsem zároveň vedoucí? smí průvodčí posunovat a svěšovat vozy?
    en: who belongs to the train staff and who to the complement? who is the boss on board in traffic matters? can conductors shunt or couple up?
  running-on-sight:
    cs: co znamená jet na rozhled? kolik můžu jet podle rozhledu přes výhybky? před čím musím na rozhled stihnout zabrzdit? odkud kam musím jet podle rozhledu po návěsti? kdy se na rozhled jede přes výhybky jen třicítkou? může jízdu na rozhled nařídit návěstidlo hradla nebo hlásky?
    en: what does driving on sight mean? how fast can I go over points on sight? where does on-sight running end?
  running-with-extra-caution:
    cs: jak rychle smím jet přes přejezd se zvýšenou opatrností? jak daleko před přejezdem mám začít houkat při opatrné jízdě? odkud musím před přejezdem zpomalit na desítku? kdy můžu po opatrné jízdě přes přejezd zase zrychlit?
    en: how slow must I go over a crossing under caution? how far before the crossing do I start whistling? when can I speed up again after a cautioned crossing?
  points-on-the-open-line:
    cs: odjel jsem na přivolávačku, kolik smím přes výhybky na trati? jak rychle přes nekrytou výhybku za návěstidlem autobloku na stůj? musí být čtyřicítka přes výhybky na trati napsaná v rozkaze? ve kterém oddílu platí snížená rychlost přes nekryté výhybky?
    en: I left on a call-on, how fast over switches out on the line? what is the limit on unprotected points after a red automatic signal? must the order mention the 40 over points?
  diversions-and-variants:
    cs: čím se liší odklon od objízdné trasy? mění se při odklonu nebo objížďce číslo vlaku? co je variantní vlaková cesta? počítá se mobil nebo vysílačka jako telekomunikační zařízení? čím se liší tabelární a sešitový jízdní řád?
    en: how does a diversion differ from a bypass? does a rerouted train keep its number? what is a variant route? does a mobile phone count as telecommunication equipment?
