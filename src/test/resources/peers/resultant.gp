default(nbthreads, 1);
f = @F@;
g = @G@;
best = oo; total = 0;
for(run = 1, @RUNS@, start = getwalltime(); r = polresultant(f, g, @X@); spent = getwalltime() - start; best = min(best, spent); total += spent; if(total > @ENOUGH@, break));
print(best);
print(r);
quit;
