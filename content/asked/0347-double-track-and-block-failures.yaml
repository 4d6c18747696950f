kind: asked
version: 1
cards:
  agreeing-the-other-line:
    cs: s kým se musím domluvit, když chci poslat vlak po nesprávné? musím jízdu po opačné koleji nahlásit dispečerovi? který vlak nechat na správné koleji, osobák nebo náklad? kdo řekne fírovi o pomalých jízdách, když jede nečekaně po nesprávné? co říct závoráři, když vlak pojede po druhé koleji? jak zapsat traťovou a staniční kolej přes lomítko? co nahradí dohodu o nesprávné koleji, když se nedovolám?
    en: who do I arrange it with before sending a train on the other track? which train stays on its normal line, passenger or freight? who tells the driver about slow zones on an unexpected wrong-line move? how do I write the line and station track with a slash?
  halts-and-the-other-line:
    cs: můžu pustit vlak po vedlejší koleji, když osobák stojí na zastávce bez podchodu? jak se lidi na zastávce dozvědí, že vlak přijede k druhému peronu? kdy musím houkat před zastávkou při jízdě po opačné koleji? smí zastavující osobák na vnitřní kolej? vlak zůstal stát na trati a nevím proč, co dostane vlak po vedlejší koleji?
    en: can a train pass on the next track while people board at a halt without an underpass? how do passengers learn their train comes to the opposite platform? when do I sound the horn approaching a halt on the other track? a train is stuck and nobody knows why, what do I tell the one alongside?
  against-the-right-direction:
    cs: co znamená jet proti správnému směru? která návěstidla pro mě platí v protisměru na banalizované trati? kde zjistím, kde se smí jezdit proti správnému směru? čím se dovolí odjezd proti správnému směru? co platí, když je za poslední výhybkou společné odjezdové návěstidlo?
    en: what does against the right direction mean? which signals do I obey going the opposite way on a bidirectional track? where do I look up where reverse running is permitted?
  two-way-line-particulars:
    cs: dávám vlak proti správnému směru v deníku do zeleného rámečku? jak dispečer zakreslí jízdu proti správnému směru? musím psát rozkaz, když jedou dva vlaky vedle sebe stejným směrem? nejde postavit odjezd proti správnému směru, jak vlak vypravím?
    en: do I box the train number in green when it goes against the right direction? do two trains running side by side need an order? the starter will not clear against the right direction, how does the train leave?
  consent-failure-on-double-track:
    cs: jak jezdit, když na dvoukolejce nefunguje souhlas na obou kolejích? nesvítí mi kontrolka souhlasu, co mám dělat? jak poznám, jestli je jen prasklá žárovka nebo porucha souhlasu? smím při výluce vyzkoušet souhlas postavením odjezdu? kdy při poruše souhlasu pověsit a kdy sundat štítek? co když na dvoukolejce nejde souhlas ani telefon?
    en: how do trains run when consent is broken on both tracks? the consent light is off, how do I check whether it is a real fault? when do I put up and take down the label after a consent fault?
  securing-wrong-line-runs:
    cs: co se myslí jízdou po nesprávné koleji? musím vlak po nesprávné nabízet a odhlašovat? můžou jet po nesprávné dva vlaky za sebou v traťových oddílech? jak vyloučím souběžné jízdy? kdo a komu hlásí, že kolej nebude provozována? smím něco pustit na neprovozovanou kolej? jakými slovy kolej zase zprovozním?
    en: what counts as wrong-line running? can trains follow each other block by block on the wrong line? how do I rule out parallel moves? what do I say to take a track out of use and put it back?
  wrong-line-signals:
    cs: jedu po nesprávné, platí pro mě vjezd u vedlejší koleje? jak dostanu vlak z nesprávné koleje do stanice, když tam není vjezdové návěstidlo? musím na nesprávné koleji respektovat oddílová návěstidla? staví se odjezd na nesprávnou kolej návěstidlem?
    en: do the signals of the other track apply to me on the wrong line? how do I get a train in from the wrong line with no home signal? is the starter cleared for a wrong-line departure?
  wrong-line-orders:
    cs: která stanice píše rozkaz na jízdu po nesprávné? co všechno napsat fírovi do rozkazu na nesprávnou kolej? jaký rozkaz se dává na nesprávnou na autobloku? kde mám zastavit, když jedu po nesprávné a není tam vjezdové návěstidlo? kde najdu vzorový text rozkazu na nesprávnou? co když se o jízdě po nesprávné nedovolám na stanoviště na trati?
    en: which station writes the wrong-line order? what do I put in the order for a driver going wrong road? where do I stop on the wrong line if it has no home signal? what if I cannot reach a lineside post about the wrong-line move?
  changing-to-telephone-working:
    cs: jak postupovat, když přecházíme z bloku na telefon? který z výpravčích oznámí hradlům přechod na telefonické odhlášky? co si musíme zjistit, než začneme jezdit na telefon? musím po poruše bloku nejdřív odhlásit poslední vlak? co když se při zavádění telefonického dorozumívání nedovolám hradláři? je jedna vyžádaná odhláška už telefonické dorozumívání?
    en: what are the steps to switch from the block to the phone? which dispatcher announces the switch to telephone working? what if one signalman cannot be reached at the changeover? does a one-off phone clearance count as telephone working?
  when-telephone-working-is-required:
    cs: kdy se musí jezdit na telefon? rozbil se traťový blok, musím zavést telefonické dorozumívání? postrk se vrací a nemá klíč, přecházím na telefonické odhlášky? kdy můžu přestat s telefonickým dorozumíváním? blok zase funguje, musím čekat na zápis návěstního mistra?
    en: when must we work trains by phone? the block is broken, do I go over to telephone working? the block seems fine again, must I wait for the technician before going back?
  block-keeper-cut-off:
    cs: na hradle nejde blok ani telefon, jak se jezdí? jak dám hradláři vědět, že předchozí vlak dojel, když se mu nedovolám? jaký rozkaz ukazuje fíra na hradle bez spojení? co když vlak stojí u hradla bez spojení a nemá zprávu pro hradlo? co napsat do rozkazu, když je hradlo hluché delší dobu? jak zapíšu začátek a konec jízdy v mezistaničním oddílu?
    en: the block post has lost both block and phone, how do trains run? how do I tell an unreachable signalman that the previous train arrived? what goes in the order when the post stays cut off for long?
  changeover-wordings:
    cs: co přesně říct, když zavádím telefonické dorozumívání? komu všemu ohlásit přechod na telefon? jakou barvou zapsat zavedení telefonického dorozumívání? jak zní hlášení, když se odhlášky dávají jen jedním směrem? jakou větou se vracíme k jízdě podle bloku?
    en: what exactly do I say to start telephone working? what colour do I log the changeover in, and who gets told? what is the phrase for going back to the block?
  consent-stuck:
    cs: zasekl se traťový souhlas, jak mám jezdit? soused mi nemůže předat souhlas, musíme vlaky nabízet? za kterými vlaky se dává odhláška telefonem, když nejde přehodit souhlas? co když souhlas nemá ani jedna stanice? jak zní nabídka na autobloku, když nejde obrátit směr?
    en: the block direction will not reverse, how do we run trains? which trains are cleared by phone when consent is jammed? how do I word the offer on automatic block when consent cannot be turned?
  extra-clearance-on-semi-automatic-block:
    cs: kdy na poloautomatu dávám navíc odhlášku telefonem? vlak projel stůj na hradlovém bloku, jak ho odhlásím? volá se na poloautomatickém bloku odhláška za nezavěšeným postrkem? vlak se nečekaně vrátil z trati s poloautomatem, co s odhláškou? musím na poloautomatu po odjezdu na přivolávačku přejít na telefon?
    en: when do I also phone the clearance on semi-automatic block? a train ran past a red on semi-automatic block, how is it cleared? does leaving on a call-on force telephone working on semi-automatic block?
  block-post-and-telephone:
    cs: kdy se na trati s automatickým hradlem volá odhláška? vlak projel červenou na automatickém hradle, jak se odhlásí? musím u automatického hradla zavést telefon, když vlak odjíždí na přivolávačku? kdy smí odjet první vlak po přechodu z automatického hradla na telefon?
    en: when is a phone clearance needed with an automatic block post? must I switch to the phone after a call-on departure towards an automatic block post? when may the first train go after the automatic block post fails?
  automatic-block-suspended:
    cs: nefunguje autoblok, jaký rozkaz dám fírovi? platí návěstidla autobloku, když se jezdí na telefon? jak mám brát poslední návěstidlo před vjezdem, když autoblok neplatí? kdy můžu po výpadku autobloku pustit první vlak? musí být trať prázdná, než obnovím jízdu podle autobloku?
    en: the automatic block is down, which order does the driver get? do I obey automatic signals during telephone working? how do I treat the last automatic signal before the station when they are void? must the line be empty before automatic block is restored?
