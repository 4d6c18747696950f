kind: asked
version: 1
cards:
  watching-a-train-go-by:
    cs: musím jít ven ke každému projíždějícímu vlaku? kde mám stát, když sleduju vlak? kdo kromě výpravčího musí koukat na vlak? kdy výpravčí vlak sledovat nemusí? z vagonu se kouří nebo lítají jiskry, co mám udělat? co si mám o vlacích zjistit před křižováním?
    en: must I go outside to watch every train? where should I stand for a roll-by? when am I excused from watching a train? I see smoke or sparks from a passing wagon, what do I do?
  missing-head-or-tail-signal:
    cs: mašině vpředu nesvítí světla, komu to mám říct? musí se vlak kvůli zhasnutému čelu zastavit? vlak projel bez koncovek, co to znamená? nejsem si jistý, jestli jsem viděl konec vlaku, co teď? můžu pustit další vlak za vlakem bez koncových světel?
    en: the loco's front lights are out, must the train be stopped? a train passed with no rear lights, what do I assume? I am not sure I saw the tail lamp, can I send another train?
  who-does-what-with-no-tail-signal:
    cs: jsem na hradle a vlak neměl koncovku, můžu dát odhlášku a návěstidlo na stůj? co přesně volám dozadu a dopředu, když vlaku chybí konec? smím zvednout závory za vlakem bez koncovky? co udělá signalista, když vlak vjede bez koncové návěsti? co udělá výhybkář, když koncovka chybí odjíždějícímu vlaku?
    en: I saw no tail lamp at my block post, do I put the signal back and clear the train? what exactly do I say when a train has no end marker? can I lift the barriers after a train without a tail lamp? what does a switchman do if the tail lamp is missing?
  hearing-of-no-tail-signal:
    cs: volají mi zadržte vlaky, ale já koncovku viděl, mám to předat dál? co udělá závorář, když se dozví, že projetý vlak nemá konec? kdy můžu po hlášení o chybějící koncovce zase otevřít přejezd? blíží se ke mně vlak hlášený bez koncovky, mám ho zastavit?
    en: I am told to hold trains but I saw the tail lamp, do I pass it on? when can I reopen the crossing after a missing tail lamp report? a train reported without a tail lamp is approaching, do I stop it?
  train-found-whole:
    cs: vlak hlášený bez konce u mě koncovku má, co ohlásím? kdo dá první odhlášku, když se ukáže, že se vlak neroztrhl? kdo zkontroluje, že vlaku bez koncovky nechybějí vozy? vlaku svítí vzadu jen jedno světlo nebo má koncovky dvakrát, co s tím? co dělat, když koncovku nemá PMD?
    en: the train reported without a tail lamp does have one, what do I say? who checks that no wagons were lost? only one rear lamp is lit, what happens? what if a PMD has no tail signal?
