kind: handbook
version: 1
id: return-and-portions
title:
  { cs: 'Návrat vlaku z trati a jízda po částech', en: 'Returning from the line, and running in portions' }

cards:
  - id: unforeseen-return
    articles: [1339, 1340]
    title: { cs: 'Nepředvídaný návrat vlaku z trati', en: 'An unforeseen return from the line' }
    text:
      cs: |-
        Návratem je každý zpětný pohyb vlaku, jehož čelo už minulo vjezdové návěstidlo opačného směru. Bez souhlasu výpravčího zadní stanice je zakázán. Jede se jako PMD, kterým se vlak stane sepsáním rozkazu Pv.
      en: |-
        Any backward move of a train whose head has passed the entry signal for the opposite direction is a return. It is forbidden without the consent of the dispatcher in the rear. It runs as a PMD, which the train becomes when order Pv is written.
    keywords: { cs: ['couvání vlaku', 'PMD', 'rozkaz Pv'], en: ['reversing', 'backing to the station'] }

  - id: propelling-on-return
    articles: [1341, 1342, 1344]
    title: { cs: 'Sunutí při návratu z trati', en: 'Propelling on a return' }
    text:
      cs: |-
        Na prvním sunutém voze, který musí mít účinnou brzdu, jede způsobilý zaměstnanec; bez rádia dává stále ruční návěsti. Před přejezdy se dává návěst Pozor. Při ručních návěstech nebo bez čelních světel za snížené viditelnosti se střeží přejezdy jen s kříži a s nečinným PZZ. Nelze-li tyto podmínky splnit, musí přijet hnací vozidlo na konec vlaku. Je-li tam, vede ono a nejde o sunutí. Limit náprav z V15/I neplatí. Vlak, který stanici zcela neopustil, se vrací jako posun ve stanici.
      en: |-
        A qualified person rides on the first propelled wagon, which must have a working brake; without radio he hand-signals throughout. The warning is sounded at crossings. With hand signals, or no head lights in poor visibility, crossings with only crosses or with idle equipment are guarded. If these conditions cannot be met, an engine must be brought to the tail. If one is there, it leads and the move is not propelled. The axle limit of V15/I does not apply. A train that has not wholly left the station returns as station shunting.
    keywords:
      {
        cs: ['zaměstnanec v čele', 'střežení přejezdů'],
        en: ['person at the leading end', 'guarding crossings'],
      }

  - id: dispatcher-and-a-returning-train
    articles: [1343]
    title: { cs: 'Výpravčí při návratu vlaku', en: 'The dispatcher and a returning train' }
    text:
      cs: |-
        Nejdřív zpraví závoráře a hlídky pracovních čet, potom dá souhlas. Vždy nadiktuje rozkaz Pv s podmínkami, včetně přejezdů, které nebudou zavřeny, a lidí, které nezpravil; průpis dostane zaměstnanec v čele. Návrat se zapíše do poznámky. Zpráva o dojezdu PMD a uvolnění koleje platí za odhlášku, hlásí se sousední stanici i strážníkům a zapisuje se všude při každém zabezpečení.
      en: |-
        He first tells the crossing keepers and the lookouts of work gangs, and then consents. He always dictates order Pv with the conditions, including crossings that will not be closed and people whom he could not tell; the person at the leading end gets a copy. The return is noted in the remarks. The report that the PMD is in and the track clear counts as the clearance, goes to the next station and the block keepers, and is recorded at every post under any block system.
    keywords:
      {
        cs: ['zpravení závorářů', 'odhláška po návratu'],
        en: ['telling keepers', 'clearance after a return'],
      }

  - id: running-in-portions
    articles: [1348, 1349, 1350, 1351, 1352]
    title: { cs: 'Jízda vlaku po částech', en: 'Running a train in portions' }
    text:
      cs: |-
        Uvázlý nebo nehodou postižený vlak lze odvézt po částech, jako PMD do jedné či obou stanic. Strojvedoucí to s polohou ohlásí aspoň jednomu výpravčímu a dohodne postup. U vlaku musí být ještě někdo oprávněný řídit posun, nebo na konci činné či pohotové hnací vozidlo. Vlak se mění v PMD žádostí o pomocné vozidlo, začátkem zajišťování části nebo jejím přivěšením k zadnímu pomocnému vozidlu.
      en: |-
        A train that has failed or had an incident may be taken away in portions, as PMDs to one station or both. The driver reports this and his position to at least one dispatcher, and agrees how. The train needs another person qualified to lead shunting, or a working or stand-by engine at its tail. It becomes a PMD when help is asked for, when securing a portion begins, or when one is coupled to an assisting engine in the rear.
    keywords:
      { cs: ['rozdělení vlaku na trati', 'odvoz po částech'], en: ['dividing a train', 'doubling the hill'] }

  - id: portion-left-on-the-line
    articles: [1353, 1354]
    title: { cs: 'Část vlaku zanechaná na trati', en: 'A portion left on the line' }
    text:
      cs: |-
        Ještě před odvěšením se zajistí ručními brzdami nebo zarážkami podle sklonu a zůstane pod dohledem zaměstnance oprávněného řídit posun, který za zajištění odpovídá. Cestující jedou s první částí. Nejde-li to, vystoupí, a nelze-li ani to, utáhnou se navíc všechny ruční brzdy. První část zastavuje pro cestující jako vlak; jiný strojvedoucí se o tom zpraví písemně.
      en: |-
        Before the engine is detached it is secured with hand brakes or chocks to suit the gradient, and it stays under the eye of someone qualified to lead shunting, who answers for that. Passengers go with the first portion. Failing that they alight, and failing that too, every hand brake is applied. The first portion makes the train's passenger stops; another driver is told of them in writing.
    keywords:
      cs: ['zajištění proti ujetí', 'cestující', 'cestující při jízdě po částech']
      en: ['securing', 'passengers', 'passengers when running in portions']

  - id: telling-of-portions
    articles: [1356, 1357, 1360]
    title: { cs: 'Zpravení o jízdě po částech', en: 'Telling others of a run in portions' }
    text:
      cs: |-
        Výpravčí zpraví všechny dotčené, zvlášť obsluhu přejezdů; není-li si tím strojvedoucí jist, jede jako s rozkazem Op, část A. Veze-li se do obou stanic, sepíše vedoucí strojvedoucí přehled částí na rozkaz Pv a každý strojvedoucí svůj díl odevzdá výpravčímu. Nemohl-li nic ohlásit, zastaví u nejbližší hlásky či hradla i na Volno a zpraví strážníka, a ten ostatní. Nepodaří-li se to, staví u každého.
      en: |-
        The dispatcher tells all concerned, crossing staff above all; a driver who is not sure of that runs as under order Op part A. If portions go to both stations, the leading driver lists them on order Pv, and each driver hands his copy to the dispatcher. If he could report nothing, he stops at the nearest block post even at Clear and tells the keeper, who tells the rest. If that fails, he stops at each one.
    keywords: { cs: ['přehled částí', 'rozkaz Pv'], en: ['list of portions', 'order Pv'] }

  - id: first-portion
    articles: [1358, 1359]
    title: { cs: 'Jízda první části vlaku', en: "The first portion's run" }
    text:
      cs: |-
        Pro první část oddílová návěstidla platí, pro další ne. Strážník ji pustí jen do volného oddílu a návěstidlo za ní vrátí na Stůj, odhlášku však nedá. Neví-li výpravčí o jízdě po částech, zastaví první část před krajní výhybkou a zpraví ho. Ten hned zpraví zadní stanici a strážníky, zabrání odhlášce a u každé části ověří, že dojela celá.
      en: |-
        Block signals apply to the first portion, but not to the others. The keeper lets it only into a free section and restores the signal behind it, but gives no clearance. If the dispatcher does not know of the portions, the first one stops before the outermost points and tells him. He at once tells the station in the rear and the keepers, prevents a clearance, and makes sure that each portion has arrived whole.
    keywords: { cs: ['zákaz odhlášky', 'oddílová návěstidla'], en: ['no clearance', 'block signals'] }

  - id: last-portion
    articles: [1361, 1362]
    title: { cs: 'Poslední část vlaku a odhláška', en: 'The last portion and the clearance' }
    text:
      cs: |-
        Části se zapisují jako PMD s poznámkou o jízdě po částech. Po poslední porovnají oba výpravčí rozkazy Pv a výkaz s tím, co dojelo. Zpráva o jejím dojezdu a uvolnění koleje platí za odhlášku a zapisuje se všude. Teprve potom se obslouží poloautomatický blok.
      en: |-
        Portions are recorded as PMDs, with a note that the train ran in portions. After the last, both dispatchers compare the Pv orders and the wagon list with what has arrived. The report of its arrival and of the track being clear counts as the clearance, and is recorded everywhere. Only then is the semi-automatic block worked.
    keywords: { cs: ['uvolnění traťové koleje'], en: ['line clear again'] }
