kind: asked
version: 1
cards:
  electric-headway:
    cs: jak brzy za sebou můžu pustit dvě elektriky? které mezidobí platí, když se následné a elektrické liší? kde zjistím, ve kterém kopci nemám elektrický vlak zastavovat? smí nepřivěšený elektrický postrk tlačit přes stahovačku?
    en: how soon can one electric train follow another? where do I find the hills on which not to stop an electric? can a loose electric banker push through a neutral section?
  lowering-pantographs:
    cs: kdo a z čeho kontroluje trolej? kde musím stáhnout pantograf, i když tam není návěst? stahuje se sběrač při přejíždění z jedné hlavní koleje na druhou? jak se dozvím o stahovačce, před kterou chybí návěst k přípravě?
    en: who checks the overhead line? do I drop the pan when crossing over between main tracks? how am I warned if there is no advance board for lowering the pantograph?
  wires-over-loading-tracks:
    cs: je v troleji nad nakládkovou kolejí proud? kdy se smí trolej nad nakládkou zapnout? jak daleko od drátů musí být náklad nebo jeřáb? můžu vylézt na vagon, když je nad ním trolej? smím pod trolejí nosit žebřík nebo dlouhou tyč?
    en: is the overhead live above a loading siding? how far from the wire must a crane or cargo be before power goes on? can I get on top of a wagon or use a ladder under the catenary?
  working-isolators:
    cs: kdo smí vypnout trolej odpojovačem? potřebuju na místní odpojovač svolení elektrodispečera? co zařídit, než se odpojovač přepne? kde nesmí stát mašina s pantografem nahoře, když je stanice odpojená od trati? u koho je klíč od odpojovačů? jak bezpečně přepnout odpojovač ručně?
    en: who is allowed to throw an overhead line switch? what has to be off before I open an isolator? where do I get the isolator key? how do I operate an isolator safely?
  switching-off-in-danger:
    cs: můžu v nouzi vypnout trolej sám bez dovolení? někdo leze na vagon pod trolejí, smím hned vypnout proud? komu zavolat, když jsem nouzově vypnul vedení? kde najdu plánek, odkud je která trolej napájená?
    en: can I kill the power myself in an emergency? someone is about to be electrocuted, must I ask before switching off? who do I call after an emergency switch-off? where is the plan of the overhead feeds?
  reporting-wire-defects:
    cs: vidím prověšenou nebo utrženou trolej, komu to říct? můžu zastavit elektrický vlak tím, že nechám vypnout proud? co říct sousedovi, když jsem dal vypnout trolej? co má fíra dělat, když mu za jízdy zmizí napětí? ulomil se mi pantograf, co teď? co dostanou další vlaky po poškození sběrače?
    en: who do I tell about a sagging overhead wire? can I halt an electric train by having the current turned off? what do I do when line voltage disappears? my pantograph got smashed, what now?
  after-power-returns:
    cs: proud zase naskočil, můžu hned jet? jak dlouho čeká náklad po zapnutí troleje? které vlaky se po výpadku proudu rozjíždějí první? kdo nařídí šetřit proudem, když vypadne měnírna? co znamená, když mi výpravčí ukazuje ceduli S? jak dám fírovi vědět, že má omezit výkon?
    en: the power is back, can I move straight away? how long does a freight wait after an outage? what does a board with the letter S mean? how are drivers told to draw less current?
