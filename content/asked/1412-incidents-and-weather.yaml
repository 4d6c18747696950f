kind: asked
version: 1
cards:
  accident-or-danger:
    cs: co se počítá jako mimořádka? jaký je rozdíl mezi nehodou a ohrožením? je to nehoda, když se nikomu nic nestalo? který předpis řeší mimořádné události? musí být záchranná opatření nachystaná dopředu?
    en: what counts as an incident? when is it an accident rather than a near miss? which rulebook deals with incidents?
  anyone-reports-an-incident:
    cs: komu zavolám, když uvidím nehodu na trati? co mám říct, když hlásím mimořádku? mám s hlášením počkat, než zjistím víc? komu se hlásí nehoda v depu? musím o mimořádce říct i šéfovi? co dělat, když najdu podezřelé zavazadlo nebo munici?
    en: who do I call if I witness an accident? what do I say when reporting an incident? should I wait for the full facts before reporting? what if I find a suspicious package?
  whom-the-dispatcher-tells:
    cs: koho musím jako výpravčí obvolat při mimořádce? kdy volám policii? musím drážním hasičům hlásit každou mimořádnou událost? co dispečer hlásí dál na ústřední dispečink?
    en: who do I phone as dispatcher after an incident? when must I call the police? which incidents go up to central control?
  adjacent-track-after-an-incident:
    cs: co dělat, když vlak srazí člověka? můžu pustit vlak po vedlejší koleji, když něco vykolejilo? smí se jezdit po druhé koleji po srážce s autem na přejezdu? co když mi při hlášení nehody neřekli, jestli je druhá kolej průjezdná? kdo po nehodě zjišťuje, jestli se dá jet vedle?
    en: what if a train hits someone? can I run trains on the other line after a crash or derailment? what if nobody said whether the other track is blocked? who finds out if the next track is usable?
  at-the-scene:
    cs: co udělat jako první na místě nehody? koho volat, když hoří, něco vytéká nebo je někdo zaklíněný? můžu po nehodě s něčím hýbat? kdo dovolí začít uklízet po nehodě? musím se záchranou zraněných čekat na policii? musí k mimořádce přijet přednosta?
    en: what do I do first at a crash site? who do I call for a fire, a spill or trapped people? can I move anything before the investigators come? who allows the wreckage to be removed?
  reporting-runaway-vehicles:
    cs: ujely mi vagony, komu mám volat? co řeknu sousedovi, když se k němu řítí vozy? co dělat, když se vozy samy rozjely a nejdou chytit? musím hlásit, jestli v ujetých vozech někdo je?
    en: my wagons have rolled off, who do I call? what do I tell the next station about a runaway? what if I cannot catch wagons that started rolling?
  runaways-on-the-line:
    cs: co má dělat závorář, když se po trati řítí ujeté vagony? co když ujeté vozy jedou proti vlaku? může vlak před ujetými vozy couvnout bez písemného rozkazu? co s cestujícími a mašinou, když vlak nemůže ujetým vozům uhnout? co udělat, když se ujeté vozy na trati zastaví?
    en: what does a crossing keeper do about runaway wagons? what if loose wagons are heading for a train? can a train reverse away from a runaway without a written order? what if the train cannot get out of the way?
  stopping-runaways-in-a-station:
    cs: jak chytit vagony, které se mi řítí do stanice? na kterou kolej mám ujeté vozy navést? čím zastavit ujeté vozy, když nemám zarážky? můžu ujeté vagony schválně shodit z kolejí nebo poslat do šturcu? co když v ujetých vozech sedí lidi? musím při chytání vozů riskovat život?
    en: how do I catch wagons rolling into my station? what can I use on a runaway if I have no skids? can I derail a runaway on purpose? what if there are passengers in the runaway?
  adjacent-track-and-runaways:
    cs: můžu pustit vlak po druhé koleji, když ujely vozy? mám zastavit vlak, který jede vedle ujetých vagonů? kdy se po ujetí vozů smí zase jezdit po vedlejší koleji? platí při ujetí zákaz jízdy i pro ostatní koleje?
    en: can trains use the other line during a runaway? do I stop a train running next to runaway wagons? when can the parallel track reopen after a runaway?
  train-parts-on-the-move:
    cs: co dělat, když se mi vlak za jízdy rozpojí? mám hned zastavit, když za mnou jedou utržené vagony? co má dělat průvodčí v utržené části? komu volat, když utržený konec ujíždí zpátky? co když se utrhne přípřež? jak zastavit odtrženou část, kterou tlačí postrk?
    en: what if my train splits while running? should I brake when the broken-off wagons are chasing me? who do I warn if the rear half rolls back? what if the pilot engine comes uncoupled?
  equipment-for-stopping-runaways:
    cs: k čemu jsou Schönovy sáně a Seemannova zarážka? od jakého spádu musí být pomůcky na chytání vozů? kolik zarážek má mít stanoviště pro případ ujetí? kde leží pomůcky na ujeté vozy? musím umět se sáněmi a zarážkami zacházet?
    en: what is a Schön sledge or Seemann skid for? how steep must a line be to need runaway catching gear? how many emergency skids does a post keep?
  severe-weather:
    cs: na co dát pozor, když hodně fouká? musí být při vichru zavřené dveře prázdných vagonů? můžu pustit vlak v bouřce, když mohl spadnout strom nebo je trať pod vodou? s kým se domluvím, že vlak kvůli počasí podržím? jak zjistím, jestli se dá po přívalovém dešti projet?
    en: which wagons need watching when it is very windy? can I send a train if the line might be flooded or blocked by trees? how do I find out if the line is safe after a storm?
