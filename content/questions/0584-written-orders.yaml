kind: questions
version: 1

questions:
  - id: colour-of-order-op
    card: kinds-of-written-order
    articles: [585]
    ask:
      cs: 'Jakou barvu nebo pruh má rozkaz Op?'
      en: 'What colour or stripe does order Op have?'
    right:
      cs: 'Žlutou.'
      en: 'Yellow.'
    wrong:
      - cs: 'Zelenou.'
        en: 'Green.'
      - cs: 'Bílou.'
        en: 'White.'
    why:
      cs: 'Zelený je rozkaz Z, bílé jsou V, Pv a V PMD.'
      en: 'Order Z is green; V, Pv and V PMD are white.'

  - id: pv-only-standing
    card: dictating-order-pv
    articles: [590]
    ask:
      cs: 'Kdy smí strojvedoucí sepisovat rozkaz Pv?'
      en: 'When may a driver write order Pv?'
    right:
      cs: 'Jen když vlak stojí.'
      en: 'Only at a stand.'
    wrong:
      - cs: 'I za jízdy do 40 km/h.'
        en: 'Also at up to 40 km/h.'
      - cs: 'I za jízdy, je-li hovor nahráván.'
        en: 'Also on the move, if the call is recorded.'
    why:
      cs: 'Za jízdy vlaku ani PMD se rozkaz Pv psát nesmí.'
      en: 'Order Pv may not be written while a train or PMD is moving.'

  - id: pv-when-recorded
    card: dictating-order-pv
    articles: [590]
    ask:
      cs: 'Diktujete rozkaz Pv a záznamové zařízení je v činnosti. Co oznámíte místo čísla rozkazu?'
      en: 'You dictate order Pv with the recorder working. What do you give in place of its number?'
    right:
      cs: 'Že je hovor zaznamenáván.'
      en: 'That the call is being recorded.'
    wrong:
      - cs: 'Číslo fonogramu z telefonního zápisníku.'
        en: 'The message number from the telephone log.'
      - cs: 'Přesný čas, kdy diktování skončilo.'
        en: 'The exact time at which dictation ended.'
    why:
      cs: 'Výpravčí tehdy rozkaz sám nesepisuje.'
      en: 'The dispatcher then writes no order of their own.'

  - id: where-original-stays
    card: copies-of-an-order
    articles: [591]
    ask:
      cs: 'Co se stane s prvopisem rozkazu potvrzeným strojvedoucím?'
      en: 'What happens to the original of an order once the driver has signed it?'
    right:
      cs: 'Zůstane ve svazku.'
      en: 'It stays in the book.'
    wrong:
      - cs: 'Dostane jej strojvedoucí.'
        en: 'The driver takes it.'
      - cs: 'Odešle se dispečerovi.'
        en: 'It is sent to the controller.'
    why:
      cs: 'Strojvedoucí dostává průpis.'
      en: 'The driver gets the copy.'

  - id: chief-guard-told-of
    card: orders-for-the-conductor
    articles: [594]
    ask:
      cs: 'O čem musí být spolu se strojvedoucím písemně zpraven i vedoucí vlakové čety?'
      en: 'Which of these must the chief conductor be told in writing along with the driver?'
    right:
      cs: 'O přečíslování vlaku.'
      en: 'Renumbering of the train.'
    wrong:
      - cs: 'O pomalé jízdě.'
        en: 'A speed restriction.'
      - cs: 'O poruše přejezdového zařízení.'
        en: 'A failed level crossing installation.'
    why:
      cs: 'Pomalá jízda i porucha přejezdu jsou věcí strojvedoucího.'
      en: 'Speed restrictions and crossing faults are the driver’s concern.'

  - id: never-corrected-in-order
    card: writing-and-correcting-orders
    articles: [599]
    ask:
      cs: 'Co se v již vydaném rozkaze nesmí opravit?'
      en: 'What may not be corrected in an order already issued?'
    right:
      cs: 'Číslo vlaku.'
      en: 'The train number.'
    wrong:
      - cs: 'Kilometrická poloha.'
        en: 'A kilometre position.'
      - cs: 'Nařízená rychlost.'
        en: 'The speed to be observed.'
    why:
      cs: 'Ostatní údaje opravit lze, zůstane-li rozkaz srozumitelný a opraví-li se i prvopis.'
      en: 'Other details may be, if the order stays intelligible and the original is corrected too.'

  - id: order-of-entries
    card: writing-and-correcting-orders
    articles: [599]
    ask:
      cs: 'Jak se řadí pokyny v písemném rozkaze?'
      en: 'How are the instructions in a written order arranged?'
    right:
      cs: 'Podle kilometrických údajů.'
      en: 'By their kilometre positions.'
    wrong:
      - cs: 'Podle závažnosti.'
        en: 'By importance.'
      - cs: 'Podle data zavedení.'
        en: 'By the date they began.'
    why:
      cs: 'Strojvedoucí je tak čte v pořadí míst na trati.'
      en: 'The driver then reads them in the order of the places on the line.'

  - id: spoilt-order
    card: writing-and-correcting-orders
    articles: [599]
    ask:
      cs: 'Co uděláte se zkaženým rozkazem, který jste už vytrhli ze svazku?'
      en: 'What do you do with a spoilt order already torn from the book?'
    right:
      cs: 'Vlepím jej zpět do svazku.'
      en: 'Paste it back into the book.'
    wrong:
      - cs: 'Zničím jej, aby nemohl být omylem použit.'
        en: 'Destroy it, so that it cannot be used by mistake.'
      - cs: 'Odevzdám jej přednostovi.'
        en: 'Give it to the stationmaster.'
    why:
      cs: 'Zkažené ani zrušené rozkazy se ničit nesmějí.'
      en: 'Neither spoilt nor cancelled orders may be destroyed.'

  - id: dictated-to-switchman
    card: who-writes-and-delivers
    articles: [603]
    ask:
      cs: 'Výpravčí nadiktoval rozkaz V výhybkáři. Jak jej výhybkář podepíše?'
      en: 'A dispatcher has dictated order V to a switchman. How does the switchman sign it?'
    right:
      cs: 'Uvede příjmení výpravčího, doložku „zr“ a svůj podpis.'
      en: 'With the dispatcher’s surname, „zr“ and their own signature.'
    wrong:
      - cs: 'Připojí jen svůj podpis a číslo stanoviště, bez doložky.'
        en: 'With their own signature and post number, and nothing more.'
      - cs: 'Nijak, výpravčí jej podepíše později.'
        en: 'Not at all; the dispatcher signs later.'
    why:
      cs: 'Předtím rozkaz výpravčímu pro kontrolu přečte.'
      en: 'First the switchman reads it back to the dispatcher.'

  - id: latest-place-for-order
    card: where-order-v-is-issued
    articles: [606]
    ask:
      cs: 'Kde nejpozději musí vlak dostat rozkaz V?'
      en: 'Where at the latest must a train get order V?'
    right:
      cs: 'V poslední stanici s výpravčím před daným místem.'
      en: 'At the last station with a dispatcher before the place.'
    wrong:
      - cs: 'V poslední stanici, kde pravidelně zastavuje.'
        en: 'At the last station where it is booked to stop.'
      - cs: 'Vždy už ve stanici, která ohraničuje dispoziční úsek.'
        en: 'Always at the station that bounds the control section.'
    why:
      cs: 'Nezpravila-li jej výchozí či dispoziční stanice, musí to udělat poslední obsazená.'
      en: 'If the starting or controlling station has not done it, the last staffed one must.'

  - id: op-part-b-purpose
    card: when-order-op-is-issued
    articles: [609]
    ask:
      cs: 'Co nařizuje rozkaz Op, část B?'
      en: 'What does order Op, part B, require?'
    right:
      cs: 'Jízdu podle rozhledových poměrů za nemožného dorozumění.'
      en: 'Running on sight when communication is impossible.'
    wrong:
      - cs: 'Zvýšenou opatrnost na přejezdu s porouchaným PZS.'
        en: 'Extra caution at a level crossing whose lights have failed.'
      - cs: 'Jízdu po nesprávné koleji.'
        en: 'Running on the wrong line.'
    why:
      cs: 'Přejezdů se týká část A.'
      en: 'Crossings are the subject of part A.'

  - id: crossing-position-in-op
    card: when-order-op-is-issued
    articles: [610]
    ask:
      cs: 'Jak přesně se v rozkaze Op uvádí poloha přejezdu?'
      en: 'How exactly does order Op give a crossing’s position?'
    right:
      cs: 'Na tisíciny kilometru.'
      en: 'To a thousandth of a kilometre.'
    wrong:
      - cs: 'Na desetiny kilometru.'
        en: 'To a tenth of a kilometre.'
      - cs: 'Jen názvy sousedních stanic.'
        en: 'Only by naming the stations on either side.'
    why:
      cs: 'Ke kilometru se připojí i místa, mezi nimiž přejezd leží.'
      en: 'The places on either side are given along with the kilometre.'

  - id: op-issued-earlier
    card: when-order-op-is-issued
    articles: [611]
    ask:
      cs: 'Rozkaz Op pro porouchaný přejezd za vaší stanicí má vydat stanice, kde vlak naposledy zastavuje. Kdy dovolíte průjezd?'
      en: 'Order Op for a failed crossing beyond your station is to be issued at the train’s last stop. When do you let it pass?'
    right:
      cs: 'Až mi ta stanice ohlásí, že vlak byl zpraven.'
      en: 'Once that station reports that the train has it.'
    wrong:
      - cs: 'Jakmile ji o zpravení požádám.'
        en: 'As soon as I have asked for it.'
      - cs: 'Nikdy, vlak musí zastavit a rozkaz dostat ode mne.'
        en: 'Never; the train must stop and get the order from me.'
    why:
      cs: 'Žádost nestačí, hlášení o zpravení musí dojít před dovolením průjezdu.'
      en: 'Asking is not enough; the report must come before passing is allowed.'

  - id: z-part-for-block-failure
    card: when-order-z-is-issued
    articles: [612]
    ask:
      cs: 'Kterou část rozkazu Z použijete při poruše automatického bloku a jízdě v mezistaničním oddílu po správné koleji?'
      en: 'Which part of order Z covers a failed automatic block, running station to station on the right line?'
    right:
      cs: 'Část 2.'
      en: 'Part 2.'
    wrong:
      - cs: 'Část 1.'
        en: 'Part 1.'
      - cs: 'Část 3.'
        en: 'Part 3.'
    why:
      cs: 'Část 1 je pro neobsluhované odjezdové návěstidlo, část 3 pro nesprávnou kolej.'
      en: 'Part 1 is for an unworked exit signal and part 3 for the wrong line.'

  - id: where-z-is-issued
    card: when-order-z-is-issued
    articles: [613]
    ask:
      cs: 'Kde se vydává rozkaz Z?'
      en: 'Where is order Z issued?'
    right:
      cs: 'Vždy ve stanici, z níž má platit.'
      en: 'Always at the station from which it applies.'
    wrong:
      - cs: 'Vždy v dispoziční stanici.'
        en: 'Always at the controlling station.'
      - cs: 'Ve stanici, kde vlak naposledy zastavuje.'
        en: 'At the station where the train makes its last stop.'
    why:
      cs: 'Dříve lze vlak v určených případech zpravit jen rozkazem V.'
      en: 'Earlier notice, where allowed, is by order V.'

  - id: speed-block-switched-off
    card: orders-for-a-planned-switch-off
    articles: [616]
    ask:
      cs: 'Jakou nejvyšší rychlost nařizuje rozkaz rychlejším vlakům při předpokládaném vypnutí automatického bloku?'
      en: 'What top speed does the order set for faster trains during a planned switch-off of automatic block?'
    right:
      cs: '120 km/h.'
      en: '120 km/h.'
    wrong:
      - cs: '100 km/h.'
        en: '100 km/h.'
      - cs: '80 km/h.'
        en: '80 km/h.'
    why:
      cs: 'Pokyn dostanou vlaky, jejichž stanovená rychlost je vyšší než 120 km/h.'
      en: 'Trains booked faster than 120 km/h get the instruction.'

  - id: driver-lost-order
    card: lost-and-expired-orders
    articles: [617]
    ask:
      cs: 'Strojvedoucí ztratil rozkaz pro neprojetou trať, nezná jeho obsah a nemá spojení. Co udělá?'
      en: 'A driver has lost an order for the line ahead, does not know its content and has no contact. What now?'
    right:
      cs: 'Jede podle rozhledových poměrů do nejbližší obsazené stanice.'
      en: 'Runs on sight to the nearest staffed station.'
    wrong:
      - cs: 'Jede stanovenou rychlostí do příštího zastavení.'
        en: 'Runs at booked speed to the next stop.'
      - cs: 'Zastaví a čeká na posla.'
        en: 'Stops and waits for a messenger.'
    why:
      cs: 'Přes přejezdy jedná jako s rozkazem Op, část A, a ve stanici požádá o nový rozkaz.'
      en: 'Crossings are taken as under Op, part A, and a new order is requested at the station.'
