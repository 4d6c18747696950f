kind: questions
version: 1

questions:
  - id: passenger-train-track-choice
    card: choosing-the-arrival-track
    articles: [514]
    ask:
      cs: 'Ve stanici s úrovňovým přístupem se křižuje zastavující osobní vlak s projíždějícím. Který patří blíž k budově?'
      en: 'At a station with level access, a stopping passenger train crosses a non-stopping one. Which belongs nearer the building?'
    right:
      cs: 'Osobní, i kdyby projíždějící musel zpomalit.'
      en: 'The passenger train, even if the other must slow down.'
    wrong:
      - cs: 'Projíždějící, má-li tam přímou kolej.'
        en: 'The non-stopping one, if that track is straight.'
      - cs: 'Ten, který je delší.'
        en: 'Whichever is longer.'
    why:
      cs: 'Cestující nemají přecházet kolej, po níž se projíždí.'
      en: 'Passengers should not have to cross the track of a passing train.'

  - id: slow-exit-after-fast-entry
    card: choosing-the-arrival-track
    articles: [515]
    ask:
      cs: 'Odjezdová návěstidla nenávěstí rychlost. Vlak vjíždí plnou rychlostí 80 km/h, která platí i na odjezdovém zhlaví, a má odjet odbočkou. Kdy odjezd dovolíte?'
      en: 'Exit signals show no speed. A train enters at the full 80 km/h, which also applies to the exit throat, and must leave by a diverging route. When do you allow the exit?'
    right:
      cs: 'Až ve stanici zastaví.'
      en: 'Once it has stopped.'
    wrong:
      - cs: 'Jakmile mine vjezdové návěstidlo.'
        en: 'As soon as it passes the entry signal.'
      - cs: 'Ještě před postavením vjezdu.'
        en: 'Before the entry is set.'
    why:
      cs: 'Strojvedoucí by se o snížené rychlosti z návěstidla nedozvěděl.'
      en: 'The signal would not tell the driver of the lower speed.'

  - id: rear-fouling-distance
    card: where-a-train-stops
    articles: [516, 517]
    ask:
      cs: 'Na jakou vzdálenost má zastavující vlak uvolnit zadní námezník?'
      en: 'By how much should a stopping train clear the rear fouling point?'
    right:
      cs: 'Nejméně 20 m.'
      en: 'At least 20 m.'
    wrong:
      - cs: 'Nejméně 5 m.'
        en: 'At least 5 m.'
      - cs: 'Nejméně 50 m.'
        en: 'At least 50 m.'
    why:
      cs: 'Menší vzdálenost se ihned hlásí výpravčímu.'
      en: 'Anything less is reported to the dispatcher at once.'

  - id: earlier-train-track
    card: protecting-passengers-on-the-level
    articles: [518]
    ask:
      cs: 'Ve stanici s úrovňovým přístupem se křižují dva osobní vlaky. Kam má vjet ten dřívější?'
      en: 'Two passenger trains cross at a station with level access. Where should the earlier one go?'
    right:
      cs: 'Na kolej bližší k budově.'
      en: 'To the track nearer the building.'
    wrong:
      - cs: 'Na kolej vzdálenější od budovy.'
        en: 'To the track farther from the building.'
      - cs: 'Na hlavní kolej, ať leží kdekoli.'
        en: 'To the main track, wherever that may lie.'
    why:
      cs: 'Pozdější vlak pak nejede mezi budovou a stojícím vlakem.'
      en: 'The later train then does not run between the building and the standing one.'

  - id: warning-passengers-how
    card: protecting-passengers-on-the-level
    articles: [520]
    ask:
      cs: 'Po koleji mezi budovou a stojícím osobním vlakem musí nezbytně jet posun. Jak cestující ochráníte?'
      en: 'A shunt must run between the building and a standing passenger train. How do you protect the passengers?'
    right:
      cs: 'Varuji je rozhlasem a navíc přes doprovod vlaku.'
      en: 'Warn them by loudspeaker and through the train’s crew too.'
    wrong:
      - cs: 'Stačí je varovat rozhlasem.'
        en: 'A loudspeaker warning is enough.'
      - cs: 'Stačí, když posunový díl dává návěst Pozor.'
        en: 'It is enough for the cut to sound its warning.'
    why:
      cs: 'Předpis žádá obojí: rozhlas i upozornění doprovodu.'
      en: 'Both are required: the loudspeaker and telling the crew.'

  - id: track-change-after-clearing
    card: changing-track-or-stopping-place
    articles: [522]
    ask:
      cs: 'Vjezdové návěstidlo už dovoluje jízdu a potřebujete změnit kolej. Čím začnete?'
      en: 'The entry signal is already clear and you need to change the track. What comes first?'
    right:
      cs: 'Vrátím návěstidlo na Stůj za podmínek D1.'
      en: 'Putting the signal to stop, on D1’s conditions.'
    wrong:
      - cs: 'Přestavím výhybky, dokud je vlak před předvěstí.'
        en: 'Moving the points while the train is short of the distant.'
      - cs: 'Dám přivolávací návěst.'
        en: 'Giving a call-on.'
    why:
      cs: 'Pod návěstí dovolující jízdu se vjezdová kolej měnit nesmí.'
      en: 'The arrival track may not be changed under a proceed aspect.'

  - id: not-a-dead-end-entry
    card: dead-end-and-occupied-tracks
    articles: [529]
    ask:
      cs: 'Vlaková cesta končí u hlavního návěstidla před zarážedlem. Jde o vjezd na kusou kolej?'
      en: 'A route ends at a main signal before a buffer stop. Is that an entry onto a dead-end track?'
    right:
      cs: 'Ne, za takový se nepovažuje.'
      en: 'No, it does not count as one.'
    wrong:
      - cs: 'Ano, rozhoduje zarážedlo na konci koleje.'
        en: 'Yes, the buffer stop at its end decides.'
      - cs: 'Ano, je-li zarážedlo blíž než 50 m.'
        en: 'Yes, if the buffer stop is within 50 m.'
    why:
      cs: 'O vjezd na kusou kolej jde, jen když cesta končí až u zarážedla.'
      en: 'It counts only when the route runs right to the buffer stop.'

  - id: who-allows-regular-occupied
    card: dead-end-and-occupied-tracks
    articles: [530]
    ask:
      cs: 'Kdo povoluje pravidelné vjezdy na obsazenou kolej?'
      en: 'Who allows regular entries onto an occupied track?'
    right:
      cs: 'Ředitel OPŘ.'
      en: 'The OPŘ director.'
    wrong:
      - cs: 'Přednosta stanice.'
        en: 'The stationmaster.'
      - cs: 'Vlakový dispečer.'
        en: 'The train controller.'
    why:
      cs: 'Výpravčí sám smí dovolit jen vjezd mimořádný.'
      en: 'The dispatcher may allow only an exceptional entry.'

  - id: occupied-no-confirmation
    card: exceptional-entry-to-occupied-track
    articles: [531]
    ask:
      cs: 'Požádali jste sousední stanici o zpravení vlaku o vjezdu na obsazenou kolej, ale potvrzení nepřišlo. Co dál?'
      en: 'You asked the neighbour to tell a train of its entry onto an occupied track, but no confirmation came. What next?'
    right:
      cs: 'Zpravím jej sám, než mu dovolím vjezd.'
      en: 'I tell it myself before letting it in.'
    wrong:
      - cs: 'Považuji jej za zpravený.'
        en: 'I take it as told.'
      - cs: 'Dovolím vjezd a výhybkář dá ruční návěst Výstraha.'
        en: 'I let it in, with a hand caution signal from the switchman.'
    why:
      cs: 'Zpraví se písemným rozkazem u vjezdového návěstidla nebo diktovaným rozkazem Pv.'
      en: 'It gets a written order at the entry signal, or a dictated order Pv.'

  - id: call-on-instead-of-order
    card: exceptional-entry-to-occupied-track
    articles: [531]
    ask:
      cs: 'Která z okolností vylučuje, aby přivolávací návěst nahradila zpravení o vjezdu na obsazenou kolej?'
      en: 'Which circumstance rules out a call-on replacing the order about an occupied track?'
    right:
      cs: 'Strojvedoucího lze zpravit rádiem.'
      en: 'The driver can be told by radio.'
    wrong:
      - cs: 'Vlak už odjel ze sousední stanice, když potřeba vznikla.'
        en: 'The train had left the neighbouring station when the need arose.'
      - cs: 'Návěstidlo nejde obsloužit normálně.'
        en: 'The signal cannot be cleared normally.'
    why:
      cs: 'Obě zbývající okolnosti jsou naopak podmínkami tohoto postupu.'
      en: 'The other two are in fact conditions for doing so.'

  - id: on-sight-from-where
    card: running-into-an-occupied-track
    articles: [533]
    ask:
      cs: 'Odkud jede vlak při vjezdu na obsazenou staniční kolej podle rozhledových poměrů, je-li záhlaví volné a návěstidlo obslouženo normálně?'
      en: 'Entering an occupied station track, with the neck clear and the signal cleared normally, from where does a train run on sight?'
    right:
      cs: 'Od první pojížděné výhybky.'
      en: 'From the first points it runs over.'
    wrong:
      - cs: 'Od předvěsti vjezdového návěstidla.'
        en: 'From the distant signal of the entry signal.'
      - cs: 'Od začátku nástupiště u této koleje.'
        en: 'From the start of the platform at that track.'
    why:
      cs: 'Už od vjezdového návěstidla se tak jede na obsazené záhlaví.'
      en: 'It is from the entry signal only when the neck is occupied.'

  - id: entry-behind-set-departure
    card: running-into-an-occupied-track
    articles: [532]
    ask:
      cs: 'Z koleje je postavena odjezdová cesta pro stojící vlak. Smí za něj vjet další vlak?'
      en: 'A departure route is set for a train standing on a track. May another train enter behind it?'
    right:
      cs: 'Ne, to není dovoleno.'
      en: 'No, that is not allowed.'
    wrong:
      - cs: 'Ano, po zpravení písemným rozkazem.'
        en: 'Yes, after a written order.'
      - cs: 'Ano, na přivolávací návěst.'
        en: 'Yes, on a call-on signal alone.'
    why:
      cs: 'Vjezd na obsazenou kolej s postavenou odjezdovou cestou je zakázán.'
      en: 'Entry onto an occupied track with a departure route set is forbidden.'

  - id: occupied-track-mark
    card: route-to-an-occupied-track
    articles: [537]
    ask:
      cs: 'Jak se v dopravním deníku vyznačí vjezd na obsazenou kolej?'
      en: 'How does the register show an entry onto an occupied track?'
    right:
      cs: 'Číslo koleje se červeně zakroužkuje.'
      en: 'The track number is circled in red.'
    wrong:
      - cs: 'Číslo vlaku se červeně orámuje.'
        en: 'The train number is framed in red.'
      - cs: 'Číslo koleje se zeleně podtrhne.'
        en: 'The track number is underlined in green.'
    why:
      cs: 'Červený rámeček u čísla vlaku značí mimořádný vlak.'
      en: 'A red frame round the train number marks an extra train.'

  - id: diversion-notice
    card: telling-of-a-changed-path
    articles: [541]
    ask:
      cs: 'Jak se vlak zpravuje o jízdě po odklonové trase?'
      en: 'How is a train told of a diversion (odklonová trasa)?'
    right:
      cs: 'Vždy písemným rozkazem.'
      en: 'Always by written order.'
    wrong:
      - cs: 'Stačí návěstí Změna trasy.'
        en: 'The change-of-route signal is enough.'
      - cs: 'Stačí ústně nebo rádiem.'
        en: 'Orally or by radio is enough.'
    why:
      cs: 'Volnější způsoby platí jen pro trasu objízdnou.'
      en: 'The less formal ways are only for a bypass (objízdná trasa).'

  - id: skipping-passenger-stop
    card: dropping-or-keeping-a-stop
    articles: [545]
    ask:
      cs: 'Které zastavení smí vlak s cestujícími vynechat na svolení k průjezdu dané výpravkou?'
      en: 'Which stop may a passenger train skip when waved through with the paddle?'
    right:
      cs: 'Jen zastavení z dopravních důvodů.'
      en: 'Only a stop for operating reasons.'
    wrong:
      - cs: 'Každé, nečeká-li nikdo na nástupišti.'
        en: 'Any, if nobody is waiting on the platform.'
      - cs: 'Žádné, svolení platí jen nákladním vlakům.'
        en: 'None; only freight trains can be waved through.'
    why:
      cs: 'U zastavení pro výstup a nástup cestujících tento postup použít nelze.'
      en: 'It cannot be used for a stop to set down and pick up passengers.'

  - id: written-stop-with-green
    card: dropping-or-keeping-a-stop
    articles: [546]
    ask:
      cs: 'Nákladní vlak má písemný rozkaz mimořádně zastavit. Vjezdové i odjezdové návěstidlo ukazuje Volno, výpravčí svolení k průjezdu nedává. Co strojvedoucí udělá?'
      en: 'A freight train has a written order to stop specially. Entry and exit signals are clear, and the dispatcher gives no permission to pass. What does the driver do?'
    right:
      cs: 'Zastaví bez ohledu na návěsti.'
      en: 'Stops, whatever the signals show.'
    wrong:
      - cs: 'Projede, návěstidla rozkaz ruší.'
        en: 'Passes, as the signals cancel the order.'
      - cs: 'Projede rychlostí nejvýše 40 km/h.'
        en: 'Passes at no more than 40 km/h.'
    why:
      cs: 'Písemně nařízené zastavení ruší jen svolení výpravčího k průjezdu.'
      en: 'Only the dispatcher’s permission to pass lifts a stop ordered in writing.'

  - id: clear-after-order
    card: dropping-or-keeping-a-stop
    articles: [547]
    ask:
      cs: 'Nákladnímu vlaku máte doručit rozkaz ve stanici, kde se vypravuje návěstidlem. Kdy smíte postavit odjezd?'
      en: 'You have an order for a freight train at a station where signals dispatch. When may you clear the exit signal?'
    right:
      cs: 'Až je zpraven a nemá jiný důvod k pobytu.'
      en: 'Once it has the order and no other reason to stay.'
    wrong:
      - cs: 'Jakmile zastaví.'
        en: 'As soon as it stops.'
      - cs: 'Hned po jeho vjezdu na staniční kolej.'
        en: 'Straight after it enters the station track.'
    why:
      cs: 'Návěst dovolující jízdu je tam rozkazem k odjezdu.'
      en: 'There, a proceed aspect is the order to leave.'

  - id: stopped-at-entry-first
    card: making-an-unscheduled-stop
    articles: [548]
    ask:
      cs: 'Projíždějící vlak zastavujete u nezávislého vjezdového návěstidla, aby pak zastavil ve stanici. Kdy dovolíte vjezd?'
      en: 'You are stopping a through train at an independent entry signal so that it will stop in the station. When do you let it in?'
    right:
      cs: 'Až spolehlivě zjistím, že zastavil.'
      en: 'Once I reliably know it has stopped.'
    wrong:
      - cs: 'Jakmile vidím, že před návěstidlem brzdí.'
        en: 'As soon as I see it braking for the signal.'
      - cs: 'Jakmile mine předvěst s návěstí Výstraha.'
        en: 'As soon as it has passed the distant at caution.'
    why:
      cs: 'Teprve zastavení u návěstidla strojvedoucímu říká, že má čekat zastavení ve stanici.'
      en: 'Only the stop at the signal tells the driver to expect a stop in the station.'

  - id: second-entry-when
    card: routes-at-the-same-time
    articles: [558]
    ask:
      cs: 'Současné vjezdy nejsou dovoleny a cesta druhého vlaku se stýká s pokračováním cesty prvního. Kdy druhému dovolíte vjezd?'
      en: 'Simultaneous entries are not allowed, and the second train’s route meets the continuation of the first one’s. When do you let the second in?'
    right:
      cs: 'Až první vlak zastaví.'
      en: 'Once the first has stopped.'
    wrong:
      - cs: 'Až první vlak uvolní vjezdové zhlaví.'
        en: 'Once the first has cleared the entry throat.'
      - cs: 'Až první mine vjezdové návěstidlo.'
        en: 'Once the first has passed the entry signal.'
    why:
      cs: 'Do zastavení hrozí, že první vlak konec své cesty projede.'
      en: 'Until it stops, the first train could overrun the end of its route.'

  - id: which-enters-first
    card: routes-at-the-same-time
    articles: [559]
    ask:
      cs: 'Blíží se dva protisměrné vlaky, které nesmějí vjíždět současně. Který má zpravidla přednost?'
      en: 'Two opposing trains approach and may not enter together. Which normally comes in first?'
    right:
      cs: 'Ten, který by se od návěstidla hůře rozjížděl.'
      en: 'The one that would find it harder to restart.'
    wrong:
      - cs: 'Ten, který jede přednostním směrem.'
        en: 'The one running in the priority direction.'
      - cs: 'Ten, kterému byl dříve ohlášen předvídaný odjezd.'
        en: 'The one whose departure was announced first.'
    why:
      cs: 'Rozhodují podmínky rozjezdu od vjezdového návěstidla, nebrání-li jiný důležitý důvod.'
      en: 'Restarting from the entry signal decides, unless another important reason prevents it.'

  - id: first-choice-failed-signal
    card: passing-an-unworked-signal
    articles: [563]
    ask:
      cs: 'Vjezdové návěstidlo nejde pro ověřenou poruchu postavit. Čím dovolíte jízdu přednostně?'
      en: 'A verified fault stops the entry signal from clearing. What is your first choice for letting the train in?'
    right:
      cs: 'Přivolávací návěstí.'
      en: 'The call-on.'
    wrong:
      - cs: 'Ruční přivolávací návěstí.'
        en: 'A hand call-on.'
      - cs: 'Písemným rozkazem V.'
        en: 'Written order V.'
    why:
      cs: 'RPN nebo rozkaz se použijí, až když není možná jízda na PN.'
      en: 'A hand call-on or an order is used only if the call-on is not possible.'

  - id: remark-entry-t
    card: passing-an-unworked-signal
    articles: [565]
    ask:
      cs: 'Co znamená v dopravním deníku poznámka „Vjezd T“?'
      en: 'What does the remark „Vjezd T“ mean in the register?'
    right:
      cs: 'Vjezd na rozkaz Pv diktovaný telefonem.'
      en: 'Entry on order Pv dictated by telephone.'
    wrong:
      - cs: 'Vjezd za telefonického dorozumívání.'
        en: 'Entry under telephone working.'
      - cs: 'Vjezd po telefonickém hlášení vlakové cesty.'
        en: 'Entry after a route report made by telephone.'
    why:
      cs: 'Rozkaz Pv diktovaný rádiem se značí R.'
      en: 'Order Pv dictated by radio is marked R.'

  - id: signal-name-in-order
    card: orders-past-a-signal
    articles: [566]
    ask:
      cs: 'U kterých návěstidel musí rozkaz k jízdě kolem nich uvádět označení ze štítku?'
      en: 'For which signals must an order to pass them give the name on the plate?'
    right:
      cs: 'U cestových a odjezdových.'
      en: 'Route and exit signals.'
    wrong:
      - cs: 'Jen u vjezdových.'
        en: 'Entry signals only.'
      - cs: 'U všech hlavních návěstidel.'
        en: 'All main signals alike.'
    why:
      cs: 'U vjezdového návěstidla stačí např. „Vjezd do stanice dovolen“.'
      en: 'For an entry signal, „Vjezd do stanice dovolen“ is enough.'
