; The packages have no proper names. These are the places and given names that German texts use most.

@ Lexicon

; Continents and countries
name[Neut]
  "Afghanistan" "Afrika" "Ägypten" "Albanien" "Algerien" "Amerika" "Angola" "Argentinien" "Armenien" "Asien"
  "Äthiopien" "Australien" "Belgien" "Bolivien" "Bosnien" "Brasilien" "Bulgarien" "Chile" "China" "Dänemark"
  "Deutschland" "England" "Estland" "Europa" "Finnland" "Frankreich" "Georgien" "Ghana" "Griechenland"
  "Großbritannien" "Holland" "Indien" "Indonesien" "Irland" "Island" "Israel" "Italien" "Japan" "Jordanien"
  "Jugoslawien" "Kanada" "Kasachstan" "Kenia" "Kolumbien" "Korea" "Kroatien" "Kuba" "Lateinamerika" "Lettland"
  "Libyen" "Liechtenstein" "Litauen" "Luxemburg" "Malta" "Marokko" "Mexiko" "Mitteleuropa" "Neuseeland" "Nigeria"
  "Nordamerika" "Nordkorea" "Norwegen" "Österreich" "Osteuropa" "Pakistan" "Palästina" "Peru" "Polen" "Portugal"
  "Rumänien" "Russland" "Rußland" "Saudi-Arabien" "Schottland" "Schweden" "Serbien" "Slowenien" "Somalia" "Spanien"
  "Südafrika" "Südamerika" "Südkorea" "Syrien" "Taiwan" "Thailand" "Tschechien" "Tunesien" "Ungarn" "Venezuela"
  "Vietnam" "Wales" "Weißrussland" "Westeuropa" "Zypern"
name[Masc]
  "Atlantik" "Balkan" "Irak" "Iran" "Jemen" "Libanon" "Main" "Neckar" "Pazifik" "Rhein" "Sudan"
feminine_name
  "Donau" "Elbe" "Isar" "Mosel" "Pfalz" "Ruhr" "Schweiz" "Slowakei" "Sowjetunion" "Spree" "Steiermark"
  "Tschechoslowakei" "Türkei" "Ukraine" "Weser"
plural_name "Alpen"

; Regions and cities
name[Neut]
  "Aachen" "Amsterdam" "Athen" "Augsburg" "Baden-Württemberg" "Basel" "Bayern" "Berlin" "Bern" "Bielefeld" "Bochum"
  "Böhmen" "Bonn" "Brandenburg" "Braunschweig" "Bremen" "Brüssel" "Budapest" "Chemnitz" "Chicago" "Darmstadt"
  "Dortmund" "Dresden" "Duisburg" "Düsseldorf" "Erfurt" "Frankfurt" "Freiburg" "Genf" "Göttingen" "Graz" "Hamburg"
  "Hannover" "Heidelberg" "Hessen" "Innsbruck" "Istanbul" "Jena" "Jerusalem" "Kairo" "Kalifornien" "Karlsruhe"
  "Kärnten" "Kassel" "Kiel" "Koblenz" "Köln" "Kopenhagen" "Leipzig" "Linz" "Lissabon" "London" "Lübeck" "Madrid"
  "Magdeburg" "Mailand" "Mainz" "Mannheim" "Mecklenburg" "Mecklenburg-Vorpommern" "Moskau" "München" "Niedersachsen"
  "Nordrhein-Westfalen" "Nürnberg" "Oldenburg" "Osnabrück" "Paris" "Peking" "Potsdam" "Prag" "Preußen" "Regensburg"
  "Rheinland-Pfalz" "Rom" "Rostock" "Saarbrücken" "Saarland" "Sachsen" "Sachsen-Anhalt" "Salzburg" "Schlesien"
  "Schleswig-Holstein" "Schwerin" "Stockholm" "Straßburg" "Stuttgart" "Texas" "Thüringen" "Tirol" "Tokio" "Trier"
  "Tübingen" "Ulm" "Venedig" "Warschau" "Washington" "Weimar" "Westfalen" "Wien" "Wiesbaden" "Wuppertal" "Württemberg"
  "Würzburg" "York" "Zürich"

; Given names
name[Masc]
  "Adolf" "Albert" "Alexander" "Alfred" "Andreas" "Anton" "Bernd" "Bernhard" "Carl" "Charles" "Christian" "Christoph"
  "Daniel" "David" "Dieter" "Erich" "Felix" "Ferdinand" "Florian" "Frank" "Franz" "Friedrich" "Fritz" "Georg" "George"
  "Gerhard" "Günter" "Günther" "Hans" "Heinrich" "Heinz" "Helmut" "Herbert" "Hermann" "Horst" "Jakob" "James" "Jan"
  "Joachim" "Johann" "Johannes" "John" "Jörg" "Josef" "Joseph" "Jürgen" "Karl" "Klaus" "Konrad" "Kurt" "Ludwig"
  "Lukas" "Manfred" "Markus" "Martin" "Matthias" "Max" "Michael" "Otto" "Paul" "Peter" "Philipp" "Rainer" "Richard"
  "Robert" "Rudolf" "Sebastian" "Stefan" "Theodor" "Thomas" "Ulrich" "Uwe" "Walter" "Werner" "Wilhelm" "William"
  "Wolfgang"
name[Fem]
  "Andrea" "Angela" "Anna" "Barbara" "Brigitte" "Charlotte" "Christine" "Claudia" "Elisabeth" "Emma" "Eva" "Hannah"
  "Helga" "Ingrid" "Julia" "Karin" "Katharina" "Laura" "Lena" "Lisa" "Maria" "Marie" "Monika" "Petra" "Renate"
  "Sabine" "Sarah" "Sophie" "Stefanie" "Susanne" "Ursula"
