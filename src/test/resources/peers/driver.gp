\\ Prints a summary of the result of some work. The file "times" gets the processor time taken before
\\ the work, and then the best time of the work, in milliseconds.
default(nbthreads, 1);
[@SYMBOLS@];
@ARGUMENTS@
work() = @WORK@;
write("times", getabstime());
best = oo; total = 0;
{
  for(round = 1, @ROUNDS@,
    start = getabstime(); calls = 0;
    until(spent >= @SHORTEST@, r = work(); calls++; spent = getabstime() - start);
    best = min(best, spent / calls); total += spent;
    if(total > @ENOUGH@, break))
};
write("times", Strprintf("%.4f", best));
print(@SUMMARY@);
quit;
