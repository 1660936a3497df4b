// Enough of the world's commonest names to tell a column of people from one of places or products. No accents.

const listed = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const GIVEN_NAMES =
  listed(`aaron abdul abigail adam adrian ahmed aisha alan albert alberto alejandro alex alexander
  alexandra alfred ali alice alicia amanda amelia amit amy ana andre andrea andreas andrew andy angela anil anita ann anna
  anne anthony antonio arjun arthur ashley ava barbara barry ben benjamin bernard beth betty bill bob brandon brenda brian
  bruce bruno camille carl carla carlos carmen carol caroline catherine charles charlie charlotte chloe chris christian
  christina christine christopher claire clara claudia craig cynthia dan daniel daniela danielle dave david deborah debra
  deepak denise dennis diana diane diego dmitri donald donna dorothy douglas dylan eduardo edward elena elizabeth ella
  ellen emily emma eric erik erin ethan eva eve evelyn fatima felix fernando fiona francesca francesco francis francisco
  francois frank fred gabriel gary george gerald giovanni giulia giuseppe gloria grace greg gregory hannah hans harold
  harry hassan heather heidi helen henry hiroshi hugo ian ibrahim igor ingrid irene isabel isabella ivan jack jacob
  jacqueline jacques james jan jane janet jason javier jean jeff jeffrey jennifer jeremy jerry jessica jim joan joao joe
  johan john jon jonas jonathan jorge jose joseph joshua joyce juan judith judy julia julie jurgen justin karen karl kate
  katherine kathleen kathryn katie keith kelly kenji kenneth kevin kimberly klaus kyle larry lars laura lauren lawrence
  lea lena leo leon liam linda lisa louis louise luca lucas lucia lucy luis lukas luke manuel marc marco margaret maria
  marie mario mark marta martha martin mary matt matteo matthew maya megan mehmet mei melissa mia michael michel michelle
  miguel mike mohamed mohammed monica muhammad nancy natalia natalie nathan neha nicholas nick nicolas nicole nina noah
  olga oliver olivia omar oscar pablo pamela paolo patricia patrick paul paula pedro peter philip pierre piotr pooja priya
  rachel rafael rahul raj ralph ravi raymond rebecca ricardo richard rita rob robert roberto roger ronald rosa roy ruth
  ryan sabine sam samantha samuel sandra sanjay sara sarah scott sean sebastian sergei sergio sharon shirley silvia simon
  sofia sophia sophie stefan stephanie stephen steve steven susan sven teresa terry theresa thomas tim timothy tina todd
  tom tony tyler ursula valerie vanessa victor victoria vincent walter wayne wei wendy william wolfgang yuki yusuf zoe`);

export const FAMILY_NAMES =
  listed(`adams ahmed ali allen alvarez anderson andersson bailey baker bauer becker bell bennett
  bernard bianchi brooks brown campbell carter castillo chavez chen choi clark collins cook cooper costa cox cruz das davies
  davis diaz doe dubois durand edwards evans fernandez ferrari ferreira fischer fisher flores foster garcia gomez gonzalez
  gray green gupta gutierrez hall hansen harris hernandez hill hoffmann howard huang hughes ito ivanov jackson james jansen
  jensen jimenez johansson johnson jones kaya kelly khan kim king koch kowalski kumar lee lewis li lin liu long lopez martin
  martinez mendoza meyer miller mitchell moore morales moreau morgan morris muller murphy myers nelson nguyen nielsen novak
  nowak okafor oliveira ortiz park parker patel pereira perez peterson petrov phillips price ramirez ramos reed reyes
  richardson rivera roberts robinson rodriguez rogers romano ross rossi ruiz russo sanchez sanders santos sato schmidt
  schneider schulz scott shah sharma silva singh smith stewart suzuki takahashi tanaka taylor thomas thompson torres tran
  turner wagner walker wang ward watson weber white williams wilson wong wood wright wu yang yilmaz young zhang zhao`);

/** A name as the lists have it. */
export const plainName = (word: string): string => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
