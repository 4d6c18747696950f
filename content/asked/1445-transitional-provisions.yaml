kind: asked
version: 1
cards:
  vehicle-not-detected:
    cs: moje MUV nešuntuje, komu a kdy to musím říct? může jet nešuntující vozidlo na konci vlaku? co mi má výpravčí říct před posunem se strojem, který nešuntuje? co s přejezdy, když jede nešuntující drezína jako PMD? platí to i pro mašinu, která špatně šuntuje?
    en: my machine does not show on track circuits, who must I tell? can an undetected vehicle be last in the train? what about crossings when a non-detected trolley goes out as a PMD?
  undetected-vehicle-in-a-station:
    cs: koho upozornit, že stanicí pojede stroj, který nešuntuje? můžu věřit pultu, když jede nešuntující vozidlo? zavře se přejezd ve stanici před nešuntující drezínou sám? kdy můžu přehodit výhybku za MUV, na kterou nevidím? smím nechat nešuntující stroj stát na izolované koleji?
    en: who do I warn about an undetected machine moving through the station? can I trust the panel with a vehicle that does not shunt the circuits? when can I move the points behind an undetected trolley? can I park it on a track-circuited line?
  undetected-vehicle-running-alone:
    cs: může nešuntující stroj jet sólo jako vlak? komu a dokdy ohlásit, že jede samotné nešuntující vozidlo? co když přejezdy před nešuntujícím vlakem nejdou zavřít ručně? kdy pustím na autobloku další vlak za nešuntující drezínou? kdy můžu po nešuntujícím vozidle otočit souhlas?
    en: can a machine that track circuits miss run solo as a train? who must hear of a lone undetected vehicle and by when? do the crossings work for it? when can I send the next train after an undetected trolley?
  station-without-exit-signals:
    cs: může vlak projet stanicí, která nemá odjezdová návěstidla? staví i rychlík a náklad tam, kde nejsou odjezdy? musím zastavit ve stanici bez odjezdových návěstidel, když tam nikdo neslouží? co když je stanice bez odjezdů neobsazená jen o víkendu?
    en: can I run through a station that has no starter signals? must I stop at a station without exit signals when it is unmanned? what if it is unmanned only at weekends?
  timetable-marks-for-entry-speed:
    cs: co znamená trojka se zobáčkem v jízdním řádu? návěstidlo ukazuje čtyřicítku a v sešitě mám 3>, kolik jedu? kdy platí 3> jen na přivolávačku? co znamená šipka u stanice v jízdním řádu? jak rychle vjíždět potmě kolem mechanického návěstidla bez zrcadlíka? kdo kontroluje značky vjezdové rychlosti při novém grafikonu?
    en: what does 3> in my timetable mean? what is the arrow beside a station in the timetable? how fast do I enter in the dark past a semaphore with no reflector? who verifies the entry speed marks?
  exemptions-from-d2:
    cs: dá se z D2 dostat výjimka? jak požádat o odchylku od předpisu? podle čeho se výjimky schvalují? k čemu je předpis M1?
    en: can I get a waiver from D2? how do I request a deviation from the rules? which rulebook covers exceptions to D2?
