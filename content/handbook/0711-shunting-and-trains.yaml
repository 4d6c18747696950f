kind: handbook
version: 1
id: shunting-and-trains
title: { cs: 'Posun a jízdy vlaků', en: 'Shunting and trains' }

cards:
  - id: permission-to-shunt
    articles: [711, 712, 713, 714]
    title: { cs: 'Svolení výpravčího k posunu', en: "The dispatcher's permission to shunt" }
    text:
      cs: |-
        Na kolejích pro jízdu vlaků se posunuje jen s jeho svolením, a to není souhlasem k posunu. Říká, na kterých kolejích, které smějí zůstat obsazené, kdy se uvolní a případně kam až. K ponechání vozidel po posunu je vždy třeba zvláštní svolení, i na už obsazené koleji. Po zastavení posunu výpravčím je třeba nové. Zapisovat se nemusí, nenařídí-li to ZDD.
      en: |-
        Shunting on running tracks needs his permission, which is not a consent to move. It names the tracks, which may stay occupied, when they must be clear, and if need be how far. Leaving vehicles after the shunting always needs separate leave, even on a track already occupied. After he has stopped the shunting, a new permission is needed. It need not be recorded unless the local rules say so.
    keywords:
      {
        cs: ['dopravní koleje', 'rozdíl svolení a souhlas'],
        en: ['running tracks', 'permission and consent'],
      }

  - id: shunting-on-sidings
    articles: [717]
    title: { cs: 'Posun na ostatních kolejích', en: 'Shunting on other tracks' }
    text:
      cs: |-
        Mimo koleje pro jízdu vlaků dává svolení zaměstnanec určený ZDD a s ním se posun dohodne.
      en: |-
        Off the running tracks, permission comes from a person named in the local rules, and the shunting is agreed with him.
    keywords: { cs: ['manipulační kolej'], en: ['siding'] }

  - id: conflicting-shunting
    articles: [719, 720]
    title: { cs: 'Rušící posun', en: 'Conflicting shunting' }
    text:
      cs: |-
        Hlavní návěstidla kryjící posun musí zakazovat jízdu. Před očekávaným vlakem výpravčí včas zajistí uvolnění cesty a zastavení rušícího posunu; kolik minut předem, určuje ZDD. V té době se mezi krajní výhybkou a označníkem nesmí posunovat proti vlaku. Pro naléhavější posun lze vlak výjimečně zadržet u vjezdového návěstidla.
      en: |-
        The main signals that protect shunting must be at stop. Before an expected train the dispatcher has its route cleared and conflicting shunting stopped in time; the local rules say how many minutes ahead. In that time nothing may be shunted towards the train between the outermost points and the shunting limit. For more urgent shunting a train may exceptionally be held at the entry signal.
    keywords: { cs: ['kdy ukončit posun před vlakem'], en: ['stopping shunting before a train'] }

  - id: order-to-stop-shunting
    articles: [721, 722, 723]
    title: { cs: 'Příkaz k zastavení posunu', en: 'The order to stop shunting' }
    text:
      cs: |-
        Cestu na kolej, kde se posunovalo, výpravčí nařídí, až je posun v jeho obvodu zastaven. Na příkaz zaměstnanec řídící posun cestu ihned uvolní, zpraví četu a ohlásí zastavení; nemusí, stojí-li mimo cestu před návěstidlem přímo u koleje, které zakazuje posun (označník nestačí). Před vjezdem smí na záhlaví jen ve směru vlaku. Proti němu jen se svolením výpravčího, který ví, že vlak stojí u návěstidla.
      en: |-
        The dispatcher orders a route onto a track where there was shunting only once it has stopped in his area. On the order, the shunt leader clears the route at once, tells his crew and reports the stop; he need not if he stands clear before a signal right beside the track that bars shunting (the shunting limit does not count). Before an entry he may move beyond the throat only in the train's direction. Against it only by leave of the dispatcher, who knows that the train stands at the signal.
    keywords: { cs: ['uvolnění vlakové cesty', 'hlášení'], en: ['clearing the route', 'report'] }

  - id: shunting-beside-a-train-route
    articles: [724, 725, 726]
    title:
      { cs: 'Posun vedle vlakové cesty a v jejím pokračování', en: 'Shunting beside or beyond a train route' }
    text:
      cs: |-
        Na sbíhající se koleji se smí jen k návěstidlu zakazujícímu posun nebo k výkolejce; výjimky dává ZDD. V pokračování cesty bez hlavního návěstidla dostane vlak návěst Stůj nejméně 50 m před jejím koncem. Při posunu proti vjíždějícímu vlaku se výhybka na jeho kolej přestaví do opačné polohy a zajistí, ledaže je kryta návěstidlem a díl je tažen.
      en: |-
        On a converging track shunting may go only as far as a signal that bars it or a derailer; the local rules give exceptions. For shunting beyond a route with no main signal at its end, the train gets a Stop signal at least 50 m before that end. For shunting towards an entering train, the points onto its track are set away and secured, unless a signal protects them and the movement is hauled.
    keywords:
      {
        cs: ['sbíhající se koleje', '50 m', 'odvratná poloha'],
        en: ['converging tracks', 'flank protection'],
      }

  - id: shunting-under-the-wire
    articles: [729, 730]
    title: { cs: 'Posun pod trakčním vedením', en: 'Shunting under the wire' }
    text:
      cs: |-
        Se zdviženým sběračem se nesmí pod dělení vypnutého úseku; o vypnutí se strojvedoucí zpraví. Kolej bez napětí se obsluhuje přes dostatečný počet vozů. Zapnout se smí, jsou-li náklady aspoň 0,65 m a lidé a stroje 2 m od vedení, a zapnutí i vypnutí se všem oznámí. Nakládané vozy nesmějí stát pod děličem ani pod napětím.
      en: |-
        No raised pantograph may go under the insulator of a dead section; the driver is told of the isolation. A dead track is served with enough reach wagons. Power goes on only with loads at least 0.65 m, and people and machines 2 m, from the wire, and all are told of switching on and off. Wagons being loaded may not stand under an insulator or a live wire.
    keywords: { cs: ['sběrač', 'vzdušná izolace', 'úsekový dělič'], en: ['pantograph', 'section insulator'] }

  - id: shunting-on-a-gradient
    articles: [733]
    title: { cs: 'Posun na spádu', en: 'Shunting on a gradient' }
    text:
      cs: |-
        Na spádu přes 2,5 ‰ a 50 m před ním se neposunuje s nepřivěšenými vozy, nebrání-li ujetí odvrat, výkolejka nebo zajištěný vůz. Bez takové ochrany musí mít první vůz sunutý po spádu účinnou brzdu. Nad 15 ‰ je díl těžší než dvojnásobek hnacího vozidla průběžně brzděn a brzda se ověří aspoň u pětiny vozů.
      en: |-
        On a fall over 2.5 ‰, and 50 m before it, no uncoupled wagons are shunted unless a trap, a derailer or a secured wagon would stop them. Without such protection, the first wagon propelled downhill needs a working brake. Above 15 ‰, a movement heavier than twice its engine is continuously braked, and at least a fifth of the wagons are tested.
    keywords: { cs: ['2,5 ‰', '15 ‰'], en: ['slope', 'falling gradient'] }

  - id: shunting-over-a-crossing
    articles: [735, 736, 737]
    title: { cs: 'Posun přes přejezd', en: 'Shunting over a crossing' }
    text:
      cs: |-
        Zaměstnanec řídící posun nejdřív zajistí uzavření, jinak střežení. Při sunutí přes přejezd jen s kříži se střeží, nedává-li z čela pokyny rádiem. Čekají-li auta, uvolní se přejezd aspoň po 10 minutách, pro vozidlo s modrým světlem nebo zdravotní pomoc ihned. Před přejezdem se nedávají návěsti Přiblížit a Stlačit, aby nezmátly řidiče.
      en: |-
        The shunt leader first has it closed, or else guarded. When propelling over one with only crosses it is guarded, unless he directs by radio from the head. If road users wait, it is cleared at least every 10 minutes, and for a blue light or medical help at once. The hand signals Come closer and Ease up are not given before it, lest they mislead motorists.
    keywords: { cs: ['10 minut', 'sanitka', 'střežení'], en: ['ten minutes', 'ambulance'] }

  - id: shunting-past-the-fouling-point
    articles: [739, 740, 741, 742]
    title: { cs: 'Posun za námezník', en: 'Shunting past the fouling point' }
    text:
      cs: |-
        Vjíždějící vlak pokračuje bez zastavení jako posun za konec vlakové cesty; ve stanici bez odjezdových návěstidel to nelze. Výpravčí mu dává návěst Posun za námezník, dokud ji strojvedoucí nepotvrdí návěstí Pozor. Řídí jej člen čety nebo výhybkář, ne doprovod vlaku. Nedostane-li strojvedoucí jeho pokyny, zastaví před návěstidlem.
      en: |-
        An entering train goes on as shunting beyond the end of its route without stopping; not in a station without exit signals. The dispatcher shows it the hand signal for this until the driver acknowledges with the horn. A crew member or switchman leads it, not the train's own staff. A driver who gets no instructions from him stops before the signal.

  - id: conditions-past-the-fouling-point
    articles: [743, 744, 745]
    title:
      {
        cs: 'Podmínky a odvolání posunu za námezník',
        en: 'Conditions for shunting past the fouling point, and withdrawing it',
      }
    text:
      cs: |-
        Cesta musí být postavená a volná a návěstidla musí posun dovolovat. Svolení se odvolá rádiem nebo návěstí „Stůj, zastavte všemi prostředky“. Nikdy neplatí pro posun za označník ani pro PMD.
      en: |-
        The route must be set and free, and the signals must allow shunting. The leave is withdrawn by radio or by „Stůj, zastavte všemi prostředky“. It never covers shunting past the limit, or a PMD.

  - id: shunting-past-the-limit
    articles: [749, 750, 751]
    title: { cs: 'Posun za označník', en: 'Shunting past the limit' }
    text:
      cs: |-
        Smí se nejdále do úrovně vjezdového návěstidla a jen se svolením výpravčího. Ten nesmí mít přijatý vlak ani PMD a musí mít traťový souhlas; kde není nebo nefunguje, oznámí posun sousedovi, a pak i jeho konec. Po tu dobu nic nepřijme ani neudělí souhlas a soused nic nevypraví. Stojí-li výjimečně u vjezdového návěstidla vlak, zpraví se jeho strojvedoucí i posunující. Svolení uvádí směr a dozvědí se o něm strojvedoucí a výhybkáři.
      en: |-
        It may go as far as the entry signal, and only by the dispatcher's leave. He must have accepted no train or PMD, and must hold the line consent; where there is none or it has failed, he tells his neighbour, and later that it is over. Meanwhile he accepts nothing and grants no consent, and the neighbour sends nothing. If a train exceptionally stands at the entry signal, its driver and the shunters are told. The leave names the direction, and the driver and switchmen learn of it.
    keywords:
      {
        cs: ['svolení', 'traťový souhlas', 'zákaz přijetí vlaku'],
        en: ['beyond the limit of shunt', 'line consent'],
      }

  - id: special-cases-past-the-limit
    articles: [752, 753, 754]
    title: { cs: 'Zvláštní případy posunu za označník', en: 'Special cases of shunting past the limit' }
    text:
      cs: |-
        Přejezd za označníkem a označník před cestovým návěstidlem řeší ZDD. Stojí-li označník u krajní výhybky, je každý posun za ni posunem za označník. Za nemožného dorozumění jej dovolí jen výpravčí s povolenkou pro tuto kolej.
      en: |-
        The local rules cover a crossing beyond the limit, and a limit before a route signal. If the limit stands at the outermost points, any move beyond them is past the limit. With no communication, only the dispatcher who holds that track's permit may allow it.
    keywords: { cs: ['nemožné dorozumění', 'povolenka'], en: ['no communication', 'permit'] }

  - id: shunting-without-a-crew
    articles: [758, 759, 760]
    title: { cs: 'Posun bez posunové čety', en: 'Shunting without a crew' }
    text:
      cs: |-
        Je výjimkou a koná se jen na příkaz výpravčího, který přebírá zpravení a přípravu vozidel. Sunout se smí jedno vozidlo, vidí-li strojvedoucí před ně; rozhoduje o tom on. Při tažení řídí z přední kabiny, při sunutí z té s lepším výhledem.
      en: |-
        It is the exception, and only on the order of the dispatcher, who takes on the briefing and readying the vehicles. One vehicle may be propelled if the driver can see ahead of it, and he decides that. When hauling he drives from the front cab, and when propelling from the one with the better view.
    keywords: { cs: ['sunutí jednoho vozu', 'kabina'], en: ['driver alone', 'propelling one vehicle'] }

  - id: briefing-a-lone-driver
    articles: [761, 762, 763, 764]
    title: { cs: 'Zpravení strojvedoucího o posunu bez čety', en: 'Briefing a driver who shunts alone' }
    text:
      cs: |-
        Předem se dozví, že půjde o posun bez čety, důvod, směr a místo úvratě, pobyt, najetí na vozidla, omezení rychlosti a odkud dostane návěsti. Zpraví ho výpravčí či výhybkář, a on to zopakuje; o pravidelném posunu jízdní řád nebo TTP. Nezpravený se nerozjede ani na dovolující návěst. Pak se řídí návěstidly nebo souhlasy výhybkářů.
      en: |-
        He is told beforehand that there is no crew, the reason, the direction and where he reverses, any wait, any running up to vehicles, speed limits, and where signals will come from. The dispatcher or a switchman tells him and he repeats it; for regular shunting the timetable or line tables do. Unbriefed, he does not move even on a proceed aspect. He then follows the signals or the switchmen's consents.

  - id: route-and-brakes-without-a-crew
    articles: [765, 766, 767, 768]
    title: { cs: 'Cesta a brzdy při posunu bez čety', en: 'Route and brakes without a crew' }
    text:
      cs: |-
        Při sunutí musí být cesta volná až k místu zastavení a kolem nástupišť se sune, jen mají-li podchod či lávku. Díl s vozy je průběžně brzděn a brzda se ověří aspoň u pětiny z nich. Předem zpravený vlak smí pokračovat jako posun bez zastavení; není to posun za námezník.
      en: |-
        When propelling, the route must be clear to the stopping place, and platforms are passed only if they have a subway or footbridge. A movement with wagons is continuously braked, and at least a fifth of them are tested. A train briefed beforehand may go on as shunting without stopping; that is not shunting past the fouling point.

  - id: consent-to-a-lone-driver
    articles: [769, 770, 771, 772]
    title: { cs: 'Souhlas k posunu bez čety', en: 'Consent to a driver who shunts alone' }
    text:
      cs: |-
        Dává se návěstidlem pro jednu kolej, ruční návěstí, ústně nebo rádiem a platí k dalšímu návěstidlu či oznámenému místu. Kde končí jen zčásti postavená cesta, musí strojvedoucí vědět předem. Pomocné úkony může ZDD svěřit jiným. Strojvedoucí s dálkovým ovládáním posun sám řídí a nejde o posun bez čety.
      en: |-
        It is given by a signal for one track, a hand signal, word or radio, and holds to the next signal or the place named. The driver must know beforehand where a partly set route ends. The local rules may give ancillary tasks to others. A driver with remote control leads the shunting himself, and that is not shunting without a crew.
    keywords: { cs: ['dálkové ovládání'], en: ['remote control'] }
