kind: asked
version: 1
cards:
  what-a-crossing-is:
    cs: co se počítá jako železniční přejezd? je přechod mezi nástupišti taky přejezd? má na přejezdu přednost vlak, nebo auto? čím se řidiči na přejezdu upozorňují na vlak?
    en: does the footpath between platforms count as a level crossing? who goes first at a crossing, cars or trains? how are motorists warned of a train?
  guarding-a-crossing:
    cs: jak mám na přejezdu zastavovat auta? kdy se musí přejezd hlídat? co mám mít na sobě, když hlídám přejezd? čím mávat na přejezdu ve dne a čím v noci? jak dlouho musím na přejezdu stát a kroužit? jak při střežení upozorním pěší?
    en: how do I stop road traffic at a crossing by hand? what do I wear and wave when flagging a crossing at night? when can I stop flagging the cars?
  propelling-over-a-crossing:
    cs: tlačím vozy přes nechráněný přejezd, co musím zajistit? musí někdo stát na prvním voze, když couváme přes přejezd? co když při sunutí přes přejezd nemáme vysílačku? jak opatrně se sune přes nefunkční přejezd? kdo píská před přejezdem, když je mašina vzadu?
    en: how do I push wagons over an unprotected crossing? what if we back over a crossing with no radio? who whistles for a crossing when the loco is at the rear?
  kinds-of-crossing-equipment:
    cs: co znamenají zkratky PZZ, PZS a PZM? který předpis popisuje obsluhu závor? kde najdu seznam přejezdů na trati? kam až musí postrk dojet, než se může vrátit přes přejezd? otočil jsem to před hranicí pro návrat, jak pojedu přes přejezdy?
    en: what do PZZ, PZS and PZM stand for? where is the list of crossings and how to work them? how far must a banker go before reversing over crossings? what if I turn back short of the return board?
  closing-a-crossing-in-time:
    cs: kdy mám stáhnout šraňky? můžu zvednout závory, než se vrátí postrk? musím se před přijetím vlaku podívat na kontrolky přejezdu? smím pustit vlak, než se ozve závorář, který není na traťovém telefonu? co dělá závorář, když mu nejde telefon? na přejezdu uvízlo auto, co udělat s přejezdníky?
    en: how early do I shut the gates? do the gates stay down until the banker is back? must I check the crossing indications before accepting a train? what does a gatekeeper do with a dead phone or danger on the crossing?
  opening-a-crossing:
    cs: kdy můžu zvednout šraňky? na přejezd nevidím, jak poznám, že už smím otevřít? můžu nechat závory napůl? řidič troubí a vlak nikde, smím ho pustit přes zavřený přejezd?
    en: when can I lift the gates? can I let a car through while the train is still not here? may barriers be left halfway? how do I know to open a crossing I cannot see?
  running-over-an-open-crossing:
    cs: jak rychle můžu přes přejezd, když mám opéčko? kolik metrů před přejezdem musím zpomalit? co dělat, když přejezdník ukazuje otevřený přejezd? musím před nezavřeným přejezdem houkat? zastavil jsem za přejezdníkem, jak pokračovat? co když se od přejezdníku k přejezdu jen ploužím?
    en: how slow must I go over a crossing with an Op order? how far before an unprotected crossing do I slow down and whistle? what if I stopped or crawled after passing the crossing signal?
  crossing-that-depends-on-a-signal:
    cs: zavře se přejezd, když jede vlak na přivolávačku? pouštím vlak na rozkaz kolem červené, co s přejezdem za ní? co napsat fírovi, když přejezd nejde spustit ručně? zavírají se závory i pro PMD? co s přejezdem vázaným na traťový souhlas?
    en: will the crossing close for a train going on a call-on? what do I tell the driver if I cannot start the lights manually? must barriers be lowered for a PMD as well?
  failed-crossing-equipment:
    cs: přejezd nebliká, komu to nahlásit? rozbily se závory, jaký rozkaz dám vlakům? dostane opéčko i ten, kdo jede v čele sunutého vlaku? jak zpravím PMD o rozbitém přejezdu? nesvítí přejezdník, píšu Op? co s vadným přejezdníkem u mechanických závor? musím zpravovat o poruše přejezdu, když přejezdník funguje?
    en: the crossing lights are dead, who do I tell? which order do trains get when the gates will not come down? what if just the crossing signal is out? is an order needed when the crossing signal shows the fault itself?
  long-crossing-failure:
    cs: přejezd nefunguje už přes tři dny, co se změní? jaká pomalá jízda se dává k dlouho rozbitému přejezdu? kdo píše rozkazy, když se oprava přejezdu vleče? s kým se řeší značky pro auta u dlouho nefunkčního přejezdu?
    en: what changes when a crossing has been broken for more than three days? what boards go up if a crossing repair takes weeks? who informs drivers of a lasting crossing fault?
  crossings-during-works:
    cs: kdo se stará o závory, když ve výluce jezdí pracovní stroje? co když se přejezd pro jízdu po vyloučené koleji nedá zavřít? co je potřeba, aby údržba mohla vypnout přejezd? musí se k vypnutí přejezdu vyjádřit policie? jak se jede přes vypnutý přejezd? dávám rozkaz, i když mají auta u vypnutého přejezdu stopku?
    en: who protects crossings for work trains in a possession? what does it take to turn a crossing off for maintenance? do trains need an order for a switched-off crossing if the road has stop signs?
  keeper-does-not-answer:
    cs: závorář nebere telefon, můžu pustit vlak? jaký rozkaz dát, když se závorář neozývá? co když závorář neví, že jede vlak? pro které přejezdy píšu opéčko, když závorář mlčí?
    en: the gatekeeper is not picking up, can I send the train? what order is given when the crossing keeper is silent? which crossings go on the order if the keeper never acknowledged?
  crossing-opened-on-request:
    cs: můžou být závory pořád zamčené? kdo smí odemknout závory na polní cestě? traktor chce přes zamčený přejezd, kdo to povolí? kdo určí, dokdy se musí odemčený přejezd zase zavřít? musím si otevření přejezdu na požádání zapsat? nenahlásili mi, že jsou závory zase zamčené, co s vlaky?
    en: a farmer wants to use a locked crossing, who allows it? who may unlock barriers that are normally shut? what if nobody rings back to say the gates are locked again?
  temporary-crossing:
    cs: musím zpravovat vlaky o provizorním přejezdu? jak se označí přejezd zřízený jen pro stavbu? píská se a zpomaluje před dočasným přejezdem? jak se bere provizorní přejezd, když je zamčený?
    en: do drivers need an order for a makeshift crossing? what signs does a building site crossing need? how is a temporary crossing treated while it is locked?
